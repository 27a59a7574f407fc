package fixvenue.gateway;

import fixvenue.core.Lookahead;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.Reason;
import fixvenue.engine.Engine;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.gateway.feed.Feed;
import fixvenue.gateway.feed.Subscriber;
import fixvenue.session.FixSession;
import fixvenue.session.SessionHandler;
import fixvenue.session.SessionReject;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers everything that a member sends, or hands it to what will. The engine thread's. */
final class RequestHandler implements SessionHandler {
  private static final Set<String> AFTER_FIX_42 =
      Set.of(MsgTypes.MASS_CANCEL, MsgTypes.MASS_STATUS_REQUEST, MsgTypes.SECURITY_LIST_REQUEST);
  private static final Set<String> ABOUT_ORDERS =
      Set.of(
          MsgTypes.NEW_ORDER,
          MsgTypes.CANCEL,
          MsgTypes.REPLACE,
          MsgTypes.STATUS_REQUEST,
          MsgTypes.MASS_CANCEL,
          MsgTypes.MASS_STATUS_REQUEST);

  /** The venue enters orders under these names itself. */
  private static final Set<String> RESERVED = Set.of("CONSOLE", "(generator)");

  private static final int TAG_MISSING = 1;
  private static final int VALUE_MISSING = 4;
  private static final int VALUE_INCORRECT = 5;

  private static final int OTHER = 0;
  private static final int UNSUPPORTED_TYPE = 3;
  private static final int NOT_AUTHORIZED = 6;

  private final Engine engine;
  private final Members members;
  private final OrderReader orders;
  private final Feed feed;
  private final Disconnections disconnections;

  /** What was read ahead goes here, or the compiler would drop the reads. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  RequestHandler(
      Engine engine,
      Members members,
      OrderReader orders,
      Feed feed,
      Disconnections disconnections) {
    this.engine = engine;
    this.members = members;
    this.orders = orders;
    this.feed = feed;
    this.disconnections = disconnections;
  }

  @Override
  public @Nullable String refusal(String name, FixMessage logon) {
    if (RESERVED.contains(name)) {
      return "the SenderCompID " + name + " is reserved for the venue's own orders";
    }
    Member member = members.find(name);
    FixVersion written = member == null ? null : member.line().waitingVersion();
    if (written != null && written != FixVersion.of(logon.text(Tags.BEGIN_STRING))) {
      return "delayed reports are waiting in %s: the version cannot change until they have left"
          .formatted(written.beginString());
    }
    try {
      if (members.settings(name).strict()) {
        StrictProfile.checkLogon(logon);
      }
      return null;
    } catch (BadFieldException e) {
      return e.text();
    }
  }

  @Override
  public boolean resends(String type) {
    return !Feed.publishes(type);
  }

  @Override
  public void onLogon(FixSession session) {
    members
        .get(session.name())
        .earlyCopies()
        .take(session.version())
        .forEach(copy -> send(session, copy));
  }

  @Override
  public void onLeaving(FixSession session) {
    disconnections.onLeaving(session);
  }

  @Override
  public void onLogout(FixSession session) {
    feed.end(session.name());
    disconnections.onLeaving(session);
  }

  @Override
  public void expect(FixSession session, List<FixMessage> coming) {
    // The socket's thread wrote them, so they are in another core's cache.
    for (FixMessage message : coming) {
      touched += message.touch();
    }
    Lookahead lookahead = engine.lookahead();
    for (FixMessage message : coming) {
      if (message.has(Tags.ORIG_CL_ORD_ID)) {
        lookahead.amendment(session.name(), message.get(Tags.ORIG_CL_ORD_ID, ""));
      } else {
        Side side = message.is(Tags.SIDE, '1') ? Side.BUY : Side.SELL;
        lookahead.newOrder(message.get(Tags.SYMBOL, ""), side, expectedLimit(message));
      }
    }
    lookahead.fetch();
  }

  /** A bad price is rejected in its message's turn. */
  private static long expectedLimit(FixMessage message) {
    try {
      return message.decimal(Tags.PRICE, Prices.NONE);
    } catch (BadFieldException e) {
      return Prices.NONE;
    }
  }

  @Override
  public void onMessage(FixSession session, FixMessage message) {
    Member member = members.get(session.name());
    String type = message.type();
    boolean speaks42 = session.version() == FixVersion.FIX42;
    if (speaks42 && AFTER_FIX_42.contains(type)) {
      reject(session, message, UNSUPPORTED_TYPE, "FIX 4.2 has no message of type " + type);
    } else if (member.isDropCopy() && ABOUT_ORDERS.contains(type)) {
      reject(
          session, message, speaks42 ? OTHER : NOT_AUTHORIZED, "a drop copy session is read-only");
    } else {
      try {
        handle(session, member, type, message);
      } catch (BadFieldException e) {
        throw new SessionReject(sessionReason(message, e.tag()), e.tag(), e.text());
      }
    }
  }

  private void handle(FixSession session, Member member, String type, FixMessage message) {
    Sender sender = member.sender(session.version());
    switch (type) {
      case MsgTypes.NEW_ORDER, MsgTypes.REPLACE, MsgTypes.CANCEL ->
          engine.submit(orderCommand(member, type, message, sender));
      case MsgTypes.STATUS_REQUEST -> engine.submit(MassRequests.status(message, sender));
      case MsgTypes.MASS_STATUS_REQUEST -> massStatus(session, message, sender);
      case MsgTypes.MASS_CANCEL -> massCancel(session, member, message, sender);
      case MsgTypes.BUSINESS_REJECT -> {
        // Answering a reject with a reject could go on for ever.
      }
      default -> {
        if (!feed.answer(subscriber(session, member, message), message)) {
          reject(
              session,
              message,
              UNSUPPORTED_TYPE,
              message.bad(Tags.MSG_TYPE, "is not offered").text());
        }
      }
    }
  }

  private Command orderCommand(Member member, String type, FixMessage message, Sender sender) {
    // No report can name a request that has no ClOrdID, so that alone is a session Reject.
    String clOrdId = message.text(Tags.CL_ORD_ID);
    if (member.usedForMassCancel(clOrdId)) {
      return orders.refuse(message, sender, Reason.DUPLICATE, used(message).text());
    }
    if (type.equals(MsgTypes.CANCEL) || getsStatus(member, message, clOrdId)) {
      return orders.read(message, sender);
    }
    if (!member.isWithinRate()) {
      String detail =
          "over the session's limit of "
              + member.settings().maxRate()
              + " orders and replaces a second";
      return orders.refuse(message, sender, Reason.RATE_LIMIT, detail);
    }
    String rejection = type.equals(MsgTypes.NEW_ORDER) ? member.takeRejection() : null;
    return rejection == null
        ? orders.read(message, sender)
        : orders.refuse(message, sender, Reason.INVALID, rejection);
  }

  private void massStatus(FixSession session, FixMessage message, Sender sender) {
    message.text(Tags.MASS_STATUS_REQ_ID);
    try {
      engine.submit(MassRequests.massStatus(message, sender));
    } catch (BadFieldException e) {
      reject(session, message, OTHER, e.text());
    }
  }

  private void massCancel(FixSession session, Member member, FixMessage message, Sender sender) {
    String clOrdId = message.text(Tags.CL_ORD_ID);
    Reason reason = Reason.INVALID;
    BadFieldException fault;
    try {
      Command.MassCancel cancel = MassRequests.massCancel(message, sender);
      String symbol = cancel.selection().symbol();
      if (symbol != null && engine.view().instrument(symbol) == null) {
        reason = Reason.UNKNOWN_SYMBOL;
        fault = new BadFieldException(Tags.SYMBOL, symbol, "is not listed");
      } else if (isKnown(member, clOrdId) || !member.claimMassCancel(clOrdId)) {
        reason = Reason.DUPLICATE;
        fault = used(message);
      } else {
        engine.submit(cancel);
        return;
      }
    } catch (BadFieldException e) {
      fault = e;
    }
    send(session, MassRequests.rejectMassCancel(session.version(), message, reason, fault));
  }

  private static BadFieldException used(FixMessage request) {
    return request.bad(Tags.CL_ORD_ID, "has already been used today");
  }

  private boolean getsStatus(Member member, FixMessage request, String clOrdId) {
    return request.is(Tags.POSS_RESEND, 'Y')
        && (isKnown(member, clOrdId)
            || (request.type().equals(MsgTypes.NEW_ORDER)
                && engine.view().rejection(member.name(), clOrdId) != null));
  }

  private boolean isKnown(Member member, String clOrdId) {
    return engine.view().order(member.name(), clOrdId) != null;
  }

  private static Subscriber subscriber(FixSession session, Member member, FixMessage request) {
    Memo memo = new Memo(Memo.of(request).body());
    return new Subscriber(
        session.name(),
        session.version(),
        member.settings().venueTags(),
        memo::address,
        session::send);
  }

  private void reject(FixSession session, FixMessage message, int reason, String text) {
    send(
        session,
        Memo.reply(MsgTypes.BUSINESS_REJECT, message)
            .text(Tags.REF_SEQ_NUM, message.get(Tags.MSG_SEQ_NUM, ""))
            .text(Tags.REF_MSG_TYPE, message.type())
            .text(
                Tags.BUSINESS_REJECT_REF_ID,
                message.get(Tags.CL_ORD_ID, message.get(Tags.MASS_STATUS_REQ_ID, "")))
            .number(Tags.BUSINESS_REJECT_REASON, reason)
            .text(Tags.TEXT, "A: " + text));
  }

  private void send(FixSession session, FixWriter answer) {
    members.get(session.name()).line().send(session, answer);
  }

  private static int sessionReason(FixMessage message, int tag) {
    if (!message.has(tag)) {
      return TAG_MISSING;
    }
    return message.get(tag, "").isEmpty() ? VALUE_MISSING : VALUE_INCORRECT;
  }
}
