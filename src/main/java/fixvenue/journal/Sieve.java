package fixvenue.journal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Texts and numbers to look for in a batch's bytes, which is far quicker than decoding it. More may
 * be added during a reading.
 */
public final class Sieve {
  private final Output encoded = new Output();
  private final List<String> sought = new ArrayList<>();

  public void add(String text) {
    encoded.text(text);
    keep();
  }

  public void add(long number) {
    encoded.number(number);
    keep();
  }

  /** Whether these bytes may hold a record with one of them. Chance matches are possible. */
  boolean catches(byte[] bytes, int from, int length) {
    // Latin-1 maps bytes to characters one to one, and the JDK's search of a string is vectorised.
    String batch = new String(bytes, from, length, StandardCharsets.ISO_8859_1);
    return sought.stream().anyMatch(batch::contains);
  }

  private void keep() {
    sought.add(new String(encoded.array(), 0, encoded.size(), StandardCharsets.ISO_8859_1));
    encoded.resize(0);
  }
}
