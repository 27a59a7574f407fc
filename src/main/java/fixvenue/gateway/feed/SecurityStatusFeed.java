package fixvenue.gateway.feed;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.InstrumentState;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import java.util.Map;
import java.util.function.Supplier;

/** SecurityStatus: halts and short sale restrictions. The engine thread's. */
final class SecurityStatusFeed {
  private static final int HALT = 2;
  private static final int RESUME = 3;
  private static final int READY_TO_TRADE = 17;
  private static final int UNKNOWN = 20;

  private final Supplier<ExchangeView> market;
  private final int mostSubscriptions;
  private final Subscriptions<Watch> watches = new Subscriptions<>();

  SecurityStatusFeed(Supplier<ExchangeView> market, int mostSubscriptions) {
    this.market = market;
    this.mostSubscriptions = mostSubscriptions;
  }

  Subscriptions<?> subscriptions() {
    return watches;
  }

  void answer(Subscriber from, FixMessage message) {
    String id = Feed.requestId(message, Tags.SECURITY_STATUS_REQ_ID);
    char type = message.choice(Tags.SUBSCRIPTION_REQUEST_TYPE, "012");
    if (type == Feed.UNSUBSCRIBE) {
      watches.remove(from.session(), id);
      return;
    }
    String symbol = Symbols.read(message);
    InstrumentState state = market.get().instrument(symbol);
    if (state == null) {
      from.send(start(from, id, symbol, false, UNKNOWN));
      return;
    }
    Watch watch = new Watch(from, id, state);
    if (type == Feed.SUBSCRIBE) {
      Feed.checkRoom(watches, from, message, mostSubscriptions);
      watches.add(from.session(), id, Map.of(symbol, watch));
    }
    watch.send(false, READY_TO_TRADE);
  }

  void publish(InstrumentState state) {
    watches.of(state.instrument().symbol()).forEach(watch -> watch.update(state));
  }

  private static FixWriter start(
      Subscriber to, String id, String symbol, boolean unsolicited, int status) {
    FixWriter out = to.start(MsgTypes.SECURITY_STATUS).text(Tags.SECURITY_STATUS_REQ_ID, id);
    Symbols.write(out, symbol, to.version());
    return out.flag(Tags.UNSOLICITED_INDICATOR, unsolicited)
        .number(Tags.SECURITY_TRADING_STATUS, status);
  }

  private static final class Watch {
    private final Subscriber to;
    private final String id;
    private InstrumentState known;

    Watch(Subscriber to, String id, InstrumentState known) {
      this.to = to;
      this.id = id;
      this.known = known;
    }

    void update(InstrumentState state) {
      InstrumentState before = known;
      known = state;
      if (state.halted() != before.halted() || state.restricted() != before.restricted()) {
        send(true, before.halted() ? RESUME : READY_TO_TRADE);
      }
    }

    void send(boolean unsolicited, int unlessHalted) {
      int status = known.halted() ? HALT : unlessHalted;
      FixWriter out = start(to, id, known.instrument().symbol(), unsolicited, status);
      // FIX has no field for a restriction, and in 4.2 this message has no Text either.
      int tag = to.version() == FixVersion.FIX42 ? Tags.TRADING_SESSION_ID : Tags.TEXT;
      out.text(tag, known.restricted() ? "SHORT_SALE_RESTRICTED" : "UNRESTRICTED");
      if (to.venueTags()) {
        out.flag(Tags.SHORT_SALE_RESTRICTION, known.restricted());
      }
      to.send(out);
    }
  }
}
