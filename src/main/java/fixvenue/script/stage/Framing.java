package fixvenue.script.stage;

import fixvenue.fix.FixVersion;
import fixvenue.fix.Tags;
import fixvenue.script.message.Captures;
import fixvenue.script.message.Field;
import fixvenue.script.message.FixText;
import fixvenue.script.message.StepFailure;
import fixvenue.script.message.Template;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Puts the header and trailer on a message, and checks those of the venue's. */
final class Framing {
  private static final Set<Integer> ENVELOPE =
      Set.of(Tags.BEGIN_STRING, Tags.BODY_LENGTH, Tags.CHECK_SUM);
  private static final Set<Integer> OPTIONAL_HEADER =
      Set.of(43, 50, 57, 97, 115, 116, 122, 128, 129, 142, 143, 144, 145, 347, 369, 1128, 1129);

  private Framing() {}

  /** Frames a message. What it says of a header or trailer tag overrides the computed value. */
  static String frame(Template message, List<Field> header, FixVersion version, Captures captures) {
    FixText given = message.fill(captures);
    List<Field> fields = new ArrayList<>();
    List<Field> rest = new ArrayList<>(given.fields());
    rest.removeIf(field -> ENVELOPE.contains(field.tag()));
    for (Field usual : header) {
      String value = given.find(usual.tag());
      if (value != null) {
        fields.add(new Field(usual.tag(), value));
        rest.remove(new Field(usual.tag(), value));
      } else if (message.find(usual.tag()) == null) {
        fields.add(usual);
      }
    }
    rest.sort(Comparator.comparing(field -> !OPTIONAL_HEADER.contains(field.tag())));
    fields.addAll(rest);
    String body = new FixText(fields).wire();
    String head =
        field(given, Tags.BEGIN_STRING, version.beginString())
            + field(given, Tags.BODY_LENGTH, Integer.toString(body.length()))
            + body;
    return head + field(given, Tags.CHECK_SUM, checksum(head));
  }

  /** Parses a frame from the venue, which must be well formed. */
  static FixText open(String frame) {
    FixText message = FixText.parse(frame);
    String head = frame.substring(0, frame.length() - "10=000 ".length());
    int bodyStart = head.indexOf(FixText.SOH, head.indexOf(FixText.SOH) + 1) + 1;
    if (message.number(Tags.BODY_LENGTH) != head.length() - bodyStart
        || !message.get(Tags.CHECK_SUM).equals(checksum(head))) {
      throw new StepFailure(
          "the venue sent a wrong BodyLength or CheckSum: " + FixText.printable(frame));
    }
    return message;
  }

  private static String field(FixText given, int tag, String computed) {
    return tag + "=" + Objects.requireNonNullElse(given.find(tag), computed) + FixText.SOH;
  }

  private static String checksum(String head) {
    int sum = 0;
    for (byte b : head.getBytes(StandardCharsets.ISO_8859_1)) {
      sum += b;
    }
    return Integer.toString(1000 + (sum & 0xff)).substring(1);
  }
}
