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
  private final Subscriptions<Watch> watches;

  SecurityStatusFeed(Supplier<ExchangeView> market, int mostSubscriptions) {
    this.market = market;
    watches = new Subscriptions<>(mostSubscriptions);
  }

  Subscriptions<?> subscriptions() {
    return watches;
  }

  void answer(Subscriber from, FixMessage message) {
    StatusRequest request = StatusRequest.read(from, message, Tags.SECURITY_STATUS_REQ_ID, watches);
    if (request == null) {
      return;
    }
    String symbol = Symbols.read(message);
    InstrumentState state = market.get().instrument(symbol);
    if (state == null) {
      from.send(start(request, symbol, false, UNKNOWN));
      return;
    }
    Watch watch = new Watch(request, state);
    if (request.subscribes()) {
      watches.add(from.session(), request.id(), Map.of(symbol, watch));
    }
    watch.send(false, READY_TO_TRADE);
  }

  void publish(InstrumentState state) {
    watches.of(state.instrument().symbol()).forEach(watch -> watch.update(state));
  }

  private static FixWriter start(
      StatusRequest request, String symbol, boolean unsolicited, int status) {
    Subscriber to = request.from();
    FixWriter out =
        to.start(MsgTypes.SECURITY_STATUS).text(Tags.SECURITY_STATUS_REQ_ID, request.id());
    Symbols.write(out, symbol, to.version());
    return out.flag(Tags.UNSOLICITED_INDICATOR, unsolicited)
        .number(Tags.SECURITY_TRADING_STATUS, status);
  }

  private static final class Watch {
    private final StatusRequest request;
    private InstrumentState known;

    Watch(StatusRequest request, InstrumentState known) {
      this.request = request;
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
      Subscriber to = request.from();
      FixWriter out = start(request, known.instrument().symbol(), unsolicited, status);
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
