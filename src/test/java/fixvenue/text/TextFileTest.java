package fixvenue.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "# café\n35=D\u000111=a\n\nlast\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false", "UTF-8,true", "UTF-16LE,false", "UTF-16LE,true",
    "UTF-16BE,false", "UTF-16BE,true", "UTF-32LE,true", "UTF-32BE,true"
  })
  void everyUnicodeEncodingGivesTheSameText(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\ufeff" : "") + TEXT).getBytes(Charset.forName(charset));
    assertThat(TextFile.decode("f", bytes).text()).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
  void everyLineEndKeepsTheLineNumbers(String end) {
    assertThat(decode("a" + end + "b" + end + " " + end + "c").lines())
        .containsExactly("a", "b", " ", "c");
  }

  @Test
  void blankLinesBetweenCarriageReturnsCount() {
    assertThat(decode("a\r\rb").lines()).containsExactly("a", "", "b");
  }

  @Test
  void exoticSpacesBecomePlainAndInvisibleCharactersGo() {
    assertThat(decode("a\u00a0b\u202fc\u200b\n\ufeff\u001b[1;31md\u001b[0m\u001a").text())
        .isEqualTo("a b c\nd");
  }

  @Test
  void aLegacyCodePageIsRefusedWithItsLine() {
    byte[] bytes = "a\r\nb\r\ncafé au lait\r\n".getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> TextFile.decode("f", bytes))
        .hasMessage("f:3: the byte 0xE9 is not valid UTF-8; save the file as UTF-8");
  }

  @Test
  void binaryFilesAreRefused() {
    assertThatThrownBy(() -> decode("some text\nand \0 more"))
        .hasMessage("f:2: a zero byte: this is not a text file");
    assertThatThrownBy(() -> decode("PK\3\4\0\0")).hasMessageContaining("workbook");
  }

  @Test
  void theSizeLimitIsExact(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "12345");
    assertThat(TextFile.read(file, 5).text()).isEqualTo("12345");
    assertThatThrownBy(() -> TextFile.read(file, 4))
        .hasMessage(file + ": the file is larger than the limit of 4 bytes");
  }

  @Test
  void aMissingFileAndAFolderAreNamed(@TempDir Path folder) {
    Path missing = folder.resolve("missing");
    assertThatThrownBy(() -> TextFile.read(missing, 9)).hasMessage(missing + ": no such file");
    assertThatThrownBy(() -> TextFile.read(folder, 9)).hasMessageContaining("folder");
  }

  private static TextFile decode(String text) {
    return TextFile.decode("f", text.getBytes(StandardCharsets.UTF_8));
  }
}
