package fixvenue.fix;

import quickfix.Group;
import quickfix.Message;
import quickfix.MessageFactory;

/** Makes untyped messages. QuickFIX/J's own factory searches the class path for every version. */
public final class PlainMessages implements MessageFactory {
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
