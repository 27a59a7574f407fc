package fixvenue.session;

import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;
import fixvenue.fix.Timestamps;
import java.time.Duration;
import java.util.Arrays;
import quickfix.FieldMap;
import quickfix.MessageUtils;
import quickfix.field.SessionRejectReason;

/**
 * Checks a message's header and readies it for QuickFIX/J. Owned by the engine thread: a header is
 * some twenty objects, which cost it less to make than to fetch from another core.
 */
final class HeaderReader {
  private static final int NEW_PASSWORD = 925;
  private static final int ENCRYPTED_PASSWORD = 1402;
  private static final int ENCRYPTED_NEW_PASSWORD = 1404;
  private static final int[] SECRETS = {
    Tags.PASSWORD, Tags.RAW_DATA, NEW_PASSWORD, ENCRYPTED_PASSWORD, ENCRYPTED_NEW_PASSWORD
  };

  /** A Reject returns these, reversed. */
  private static final int[] ROUTING = {
    Tags.SENDER_SUB_ID,
    Tags.TARGET_SUB_ID,
    Tags.ON_BEHALF_OF_COMP_ID,
    Tags.ON_BEHALF_OF_SUB_ID,
    Tags.DELIVER_TO_COMP_ID,
    Tags.DELIVER_TO_SUB_ID
  };

  private static final int[] SESSION_BODY = {
    Tags.BEGIN_SEQ_NO,
    Tags.END_SEQ_NO,
    Tags.NEW_SEQ_NO,
    Tags.GAP_FILL_FLAG,
    Tags.HEART_BT_INT,
    Tags.TEST_REQ_ID,
    Tags.RESET_SEQ_NUM_FLAG,
    Tags.DEFAULT_APPL_VER_ID,
    Tags.TEXT
  };

  private final long skewMicros;
  private String lastTimeText = "";
  private long lastTime;

  HeaderReader(Duration clockSkew) {
    skewMicros = clockSkew.toMillis() * 1000;
  }

  /**
   * {@code now} is when it arrived: its wait for the engine is not held against its SendingTime.
   */
  Received read(String text, FixMessage fields, int delimiters, long now) {
    int number = number(fields);
    Received message = new Received(fields, masked(text, fields), Math.max(0, number), now);
    FieldMap header = message.getHeader();
    header.setString(Tags.BEGIN_STRING, fields.valueAt(0));
    header.setString(Tags.MSG_TYPE, message.type);
    if (number >= 0) {
      header.setInt(Tags.MSG_SEQ_NUM, number);
    }
    if (delimiters != fields.size()) {
      checkStrayDelimiters(message, text);
    }
    header.setString(Tags.SENDER_COMP_ID, required(message, Tags.SENDER_COMP_ID));
    header.setString(Tags.TARGET_COMP_ID, required(message, Tags.TARGET_COMP_ID));
    readTimes(message, now);
    copy(fields, ROUTING, header);
    if (MessageUtils.isAdminMessage(message.type)) {
      copy(fields, SESSION_BODY, message);
    }
    return message;
  }

  /** Only data may hold an SOH. With a wrong length it would swallow the fields after it. */
  private static void checkStrayDelimiters(Received message, String text) {
    FixMessage fields = message.content;
    int lengthTag = fields.wrongLengthTag();
    if (lengthTag != 0) {
      message.blame(
          SessionRejectReason.VALUE_IS_INCORRECT,
          lengthTag,
          fields.bad(lengthTag, "is not the length of the data that follows").text());
    } else if (render(fields, false).length() != text.length()) {
      message.blame(
          SessionRejectReason.INVALID_TAG_NUMBER, 0, "a field is not of the form tag=value");
    }
  }

  private void readTimes(Received message, long now) {
    long sent = time(message, Tags.SENDING_TIME, now);
    if (skewMicros > 0 && Math.abs(sent - now) > skewMicros) {
      message.blame(
          SessionRejectReason.SENDINGTIME_ACCURACY_PROBLEM,
          Tags.SENDING_TIME,
          "SendingTime accuracy problem: the time here is " + Timestamps.format(now) + " UTC");
    }
    if (message.content.is(Tags.POSS_DUP_FLAG, 'Y')) {
      FieldMap header = message.getHeader();
      header.setString(Tags.POSS_DUP_FLAG, "Y");
      header.setString(Tags.SENDING_TIME, Timestamps.format(sent));
      if (message.content.has(Tags.ORIG_SENDING_TIME)) {
        long first = time(message, Tags.ORIG_SENDING_TIME, sent);
        header.setString(Tags.ORIG_SENDING_TIME, Timestamps.format(first));
      }
    }
  }

  private long time(Received message, int tag, long otherwise) {
    String text = required(message, tag);
    if (text.isEmpty()) {
      return otherwise;
    }
    try {
      if (!text.equals(lastTimeText)) {
        lastTime = message.content.time(tag);
        lastTimeText = text;
      }
      return lastTime;
    } catch (BadFieldException e) {
      message.blame(SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE, tag, e.text());
      return otherwise;
    }
  }

  private static String required(Received message, int tag) {
    try {
      return message.content.text(tag);
    } catch (BadFieldException e) {
      message.blame(
          message.content.has(tag)
              ? SessionRejectReason.TAG_SPECIFIED_WITHOUT_A_VALUE
              : SessionRejectReason.REQUIRED_TAG_MISSING,
          tag,
          e.text());
      return "";
    }
  }

  private static int number(FixMessage fields) {
    try {
      return fields.whole(Tags.MSG_SEQ_NUM);
    } catch (BadFieldException e) {
      return -1;
    }
  }

  private static void copy(FixMessage fields, int[] tags, FieldMap to) {
    for (int tag : tags) {
      String value = fields.get(tag, "");
      if (!value.isEmpty()) {
        to.setString(tag, value);
      }
    }
  }

  private static String masked(String text, FixMessage fields) {
    for (int tag : SECRETS) {
      if (fields.has(tag)) {
        return render(fields, true);
      }
    }
    return text;
  }

  private static String render(FixMessage fields, boolean masking) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < fields.size(); i++) {
      int tag = fields.tagAt(i);
      boolean secret = masking && Arrays.stream(SECRETS).anyMatch(known -> known == tag);
      text.append(tag).append('=').append(secret ? "***" : fields.valueAt(i));
      text.append(FixMessage.SOH);
    }
    return text.toString();
  }
}
