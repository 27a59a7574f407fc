package fixvenue.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.fix.Timestamps;
import java.util.Arrays;

/**
 * Puts a session's header and trailer around a body, straight to bytes. Owned by the engine thread.
 */
final class Envelope {
  private static final String SENDER_COMP_ID = "\00149=";
  private static final String SENDING_TIME = "\00152=";
  private static final int TRAILER_BYTES = "10=000|".length();

  private final FixWriter header = new FixWriter("");
  private final byte[] opening;
  private final String sender;
  private final String target;

  Envelope(FixVersion version, String senderCompId, String targetCompId) {
    opening = ("8=" + version.beginString() + "\0019=").getBytes(ISO_8859_1);
    sender = senderCompId;
    target = targetCompId;
  }

  /** The header's order is QuickFIX/J's, so that all of a session's messages look alike. */
  byte[] wrap(int number, FixWriter message) {
    header
        .clear()
        .text(Tags.MSG_TYPE, message.type())
        .number(Tags.MSG_SEQ_NUM, number)
        .text(Tags.SENDER_COMP_ID, sender)
        .text(Tags.SENDING_TIME, now())
        .text(Tags.TARGET_COMP_ID, target);
    int length = header.length() + message.length();
    byte[] bytes = open(length);
    int body = bytes.length - TRAILER_BYTES - length;
    header.copyTo(bytes, body);
    message.copyTo(bytes, body + header.length());
    return seal(bytes);
  }

  byte[] gapFill(int number, int next) {
    return possibleDuplicate(
        wrap(
            number,
            new FixWriter(MsgTypes.SEQUENCE_RESET)
                .number(Tags.NEW_SEQ_NO, next)
                .flag(Tags.GAP_FILL_FLAG, true)));
  }

  /** The same message, but for PossDupFlag, the two sending times and a CompID that has changed. */
  byte[] possibleDuplicate(byte[] message) {
    String text = new String(message, ISO_8859_1);
    int time = text.indexOf(SENDING_TIME);
    int compId = text.indexOf(SENDER_COMP_ID) + SENDER_COMP_ID.length();
    return frame(
        text.substring(text.indexOf("\00135=") + 1, compId)
            + sender
            + text.substring(text.indexOf(FixMessage.SOH, compId), time)
            + "\00143=Y"
            + SENDING_TIME
            + now()
            + "\001122="
            + text.substring(time + SENDING_TIME.length(), text.length() - TRAILER_BYTES));
  }

  static String type(byte[] message) {
    String head = new String(message, 0, Math.min(message.length, 40), ISO_8859_1);
    int from = head.indexOf("\00135=") + 4;
    return head.substring(from, head.indexOf(FixMessage.SOH, from));
  }

  private byte[] frame(String content) {
    byte[] body = content.getBytes(ISO_8859_1);
    byte[] message = open(body.length);
    System.arraycopy(body, 0, message, message.length - TRAILER_BYTES - body.length, body.length);
    return seal(message);
  }

  /** A message with its BeginString and BodyLength, and room for the rest. */
  private byte[] open(int bodyLength) {
    String length = Integer.toString(bodyLength);
    int body = opening.length + length.length() + 1;
    byte[] message = Arrays.copyOf(opening, body + bodyLength + TRAILER_BYTES);
    for (int i = 0; i < length.length(); i++) {
      message[opening.length + i] = (byte) length.charAt(i);
    }
    message[body - 1] = FixMessage.SOH;
    return message;
  }

  private static byte[] seal(byte[] message) {
    int trailer = message.length - TRAILER_BYTES;
    int sum = 0;
    for (int i = 0; i < trailer; i++) {
      sum += message[i];
    }
    sum &= 0xFF;
    message[trailer] = '1';
    message[trailer + 1] = '0';
    message[trailer + 2] = '=';
    message[trailer + 3] = (byte) ('0' + sum / 100);
    message[trailer + 4] = (byte) ('0' + sum / 10 % 10);
    message[trailer + 5] = (byte) ('0' + sum % 10);
    message[trailer + 6] = FixMessage.SOH;
    return message;
  }

  private static String now() {
    return Timestamps.format(System.currentTimeMillis() * 1000);
  }
}
