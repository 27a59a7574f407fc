package fixvenue.gateway;

import fixvenue.fix.FixWriter;
import java.util.HashMap;
import java.util.Map;

/** The memos in recent use, each read once. The engine thread's. */
final class Memos {
  private static final int MOST = 16_384;

  private final Map<String, Memo> byText = new HashMap<>();

  Memo read(String text) {
    if (byText.size() > MOST) {
      byText.clear();
    }
    return byText.computeIfAbsent(text, Memo::new);
  }

  /** The text of a new memo, as the string that earlier orders already hold if there is one. */
  String share(FixWriter memo) {
    return read(memo.body()).text();
  }
}
