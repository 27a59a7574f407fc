package fixvenue.gateway;

import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.Tags;

/** Who sent a request, and under what terms. */
record Sender(Owner owner, FixVersion version, MemberSettings settings) {
  static Sender of(String session, FixVersion version, MemberSettings settings) {
    return new Sender(new Owner(session, settings.memberOf(session)), version, settings);
  }

  Request request(FixMessage message, String memo) {
    return new Request(
        owner, message.get(Tags.CL_ORD_ID, ""), memo, message.is(Tags.POSS_RESEND, 'Y'));
  }
}
