package fixvenue.gateway.feed;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.Phase;
import fixvenue.fix.FixMessage;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** TradingSessionStatus: the phase of the day (T1). The engine thread's. */
final class TradingStatusFeed {
  /** The venue has one trading session, which FIX 5.0 calls Day. */
  private static final String DAY = "1";

  private final Supplier<ExchangeView> market;
  private final Subscriptions<Watch> watches;

  /** What every subscriber was last told. */
  private @Nullable Phase announced;

  TradingStatusFeed(Supplier<ExchangeView> market, int mostSubscriptions) {
    this.market = market;
    watches = new Subscriptions<>(mostSubscriptions);
  }

  Subscriptions<?> subscriptions() {
    return watches;
  }

  void answer(Subscriber from, FixMessage message) {
    StatusRequest request = StatusRequest.read(from, message, Tags.TRAD_SES_REQ_ID, watches);
    if (request == null) {
      return;
    }
    Watch watch = new Watch(from, request.id());
    Phase phase = market.get().clock().phase();
    if (request.subscribes()) {
      publish(phase);
      watches.add(from.session(), request.id(), Map.of(DAY, watch));
    }
    watch.send(phase, false);
  }

  void publish(Phase phase) {
    if (phase != announced) {
      announced = phase;
      watches.of(DAY).forEach(watch -> watch.send(phase, true));
    }
  }

  private record Watch(Subscriber to, String id) {
    void send(Phase phase, boolean unsolicited) {
      int status =
          switch (phase) {
            case REGULAR -> 2;
            case CLOSED -> 3;
            case PRE_OPENING -> 4;
            case AFTER_HOURS -> 5;
          };
      to.send(
          to.start(MsgTypes.TRADING_STATUS)
              .text(Tags.TRAD_SES_REQ_ID, id)
              .text(Tags.TRADING_SESSION_ID, DAY)
              .flag(Tags.UNSOLICITED_INDICATOR, unsolicited)
              .number(Tags.TRAD_SES_STATUS, status)
              .text(Tags.TEXT, phase.name().toLowerCase(Locale.ROOT).replace('_', '-')));
    }
  }
}
