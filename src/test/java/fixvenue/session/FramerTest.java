package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.fix.FixMessage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FramerTest implements Framer.Sink {
  private static final String MESSAGE = "8=FIX.4.2\0019=5\00135=0\00110=161\001";

  private final List<String> found = new ArrayList<>();
  private final HeaderReader headers = new HeaderReader(Duration.ZERO);

  @Test
  void messagesAreFoundWhereverTheReadsEnd() {
    String stream = MESSAGE + "\r\n" + MESSAGE + "8=FI" + MESSAGE;
    for (int size = 1; size <= stream.length(); size++) {
      found.clear();
      feed(stream, size);
      assertThat(found).containsExactly(MESSAGE, MESSAGE, "garbled", MESSAGE);
    }
  }

  @Test
  void whateverComesBeforeThemGoodMessagesAreFoundAgain() {
    Random random = new Random(3);
    String alphabet = "8=FIX.9\001035x\377";
    for (int round = 0; round < 5000; round++) {
      StringBuilder spoiled = new StringBuilder(MESSAGE.repeat(2));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(spoiled.length());
        String noise = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
        spoiled.replace(at, at + random.nextInt(3), random.nextBoolean() ? noise : "");
      }
      found.clear();
      feed(spoiled + MESSAGE.repeat(40), 1 + random.nextInt(100));
      if (!found.contains("overrun")) {
        assertThat(Collections.frequency(found, MESSAGE)).as("%s", spoiled).isBetween(39, 42);
      }
    }
  }

  private void feed(String stream, int readSize) {
    Framer framer = new Framer(1000, this);
    byte[] bytes = stream.getBytes(StandardCharsets.ISO_8859_1);
    for (int at = 0; at < bytes.length; at += readSize) {
      framer.accept(ByteBuffer.wrap(bytes, at, Math.min(readSize, bytes.length - at)));
    }
  }

  @Override
  public void onMessage(String text, int delimiters) {
    found.add(headers.read(text, FixMessage.parse(text), delimiters, 0).loggable);
  }

  @Override
  public void onGarbled(String why) {
    found.add("garbled");
  }

  @Override
  public void onOverrun(String why) {
    found.add("overrun");
  }
}
