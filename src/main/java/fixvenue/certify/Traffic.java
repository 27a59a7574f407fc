package fixvenue.certify;

import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.script.message.Captures;
import fixvenue.script.message.FixText;
import fixvenue.script.message.Template;
import fixvenue.script.stage.Inbox;
import java.util.ArrayList;
import java.util.List;

/**
 * One direction of the OMS's session during one item. Every business message must be taken by a
 * line, in order. Session-level messages and resends come when they will, so a line looks for them.
 */
final class Traffic {
  private final Captures captures;
  private final Inbox business;
  private final List<FixText> background = new ArrayList<>();

  Traffic(Captures captures) {
    this.captures = captures;
    this.business = new Inbox(captures);
  }

  void add(FixText message) {
    if (isBackground(message.type(), message.get(Tags.POSS_DUP_FLAG))) {
      background.add(message);
    } else {
      business.add(message);
    }
  }

  Inbox business() {
    return business;
  }

  boolean has(Template template, boolean anyOrder) {
    if (!isBackground(template)) {
      return business.canAnswer(template, anyOrder);
    }
    // A wrong Logon or ResendRequest is final, but the Heartbeat that fits may be yet to come.
    boolean oneOfMany =
        template.type().equals(MsgTypes.HEARTBEAT) || !FixText.isSessionType(template.type());
    return candidates(template).canAnswer(template, oneOfMany || anyOrder);
  }

  /** Takes the message that the template is about, and fails unless it fits. False if none came. */
  boolean take(Template template, boolean anyOrder) {
    Inbox source = isBackground(template) ? candidates(template) : business;
    if (source.isEmpty()) {
      return false;
    }
    background.remove(source.take(template, anyOrder || isBackground(template)));
    return true;
  }

  private Inbox candidates(Template template) {
    Inbox candidates = new Inbox(captures);
    background.stream().filter(m -> m.type().equals(template.type())).forEach(candidates::add);
    return candidates;
  }

  private static boolean isBackground(Template template) {
    return isBackground(template.type(), template.literal(Tags.POSS_DUP_FLAG));
  }

  private static boolean isBackground(String type, String possDup) {
    return possDup.equals("Y") || (FixText.isSessionType(type) && !type.equals(MsgTypes.REJECT));
  }
}
