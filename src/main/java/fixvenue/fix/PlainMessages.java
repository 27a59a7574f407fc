package fixvenue.fix;

import static java.util.Objects.requireNonNull;

import quickfix.Group;
import quickfix.Message;
import quickfix.MessageFactory;

/** Makes untyped messages. QuickFIX/J's own factory searches the class path for every version. */
public final class PlainMessages implements MessageFactory {
  /** Before it writes its first message, QuickFIX/J makes the text of 100,000 numbers. */
  public static void preload() {
    requireNonNull(new Message().toString());
  }

  @Override
  public Message create(String beginString, String type) {
    Message message = new Message();
    message.getHeader().setString(Tags.MSG_TYPE, type);
    return message;
  }

  @Override
  public Group create(String beginString, String type, int countTag) {
    throw new UnsupportedOperationException("groups are read from the text");
  }
}
