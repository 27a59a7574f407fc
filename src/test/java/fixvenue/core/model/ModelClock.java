package fixvenue.core.model;

import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Times;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.TimeInForce;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;

/** T1, T2 and the day's end under H1, on a clock that the operator moves. */
final class ModelClock {
  private static final LocalTime PRE_OPENING = LocalTime.of(8, 0);
  private static final LocalTime OPEN = LocalTime.of(9, 30);
  private static final LocalTime CLOSE = LocalTime.of(16, 0);
  private static final LocalTime END = LocalTime.of(17, 0);

  private final ModelMarket market;
  private ZonedDateTime now;

  ModelClock(ModelMarket market, long start) {
    this.market = market;
    now = Times.instant(start).atZone(Times.NEW_YORK);
  }

  /** Walks forward a minute at a time, or half an hour while closed. The flow needs no finer. */
  void advance(long time, Runnable upkeep) {
    while (Times.of(now.toInstant()) < time) {
      now = now.plusMinutes(market.phase == Phase.CLOSED ? 30 : 1);
      Phase before = market.phase;
      market.phase = phase();
      List<ModelOrder> expired =
          market.open.stream().filter(order -> order.ending == 0 && expired(order)).toList();
      for (ModelOrder order : expired) {
        if (order.children.isEmpty()) {
          market.cancel(order, 'X');
        } else {
          order.ending = 'X';
        }
      }
      if (before != Phase.CLOSED && market.phase == Phase.CLOSED) {
        endDay();
      }
      if (before != market.phase || !expired.isEmpty()) {
        upkeep.run();
      }
    }
  }

  /** T2 and T3. */
  boolean expired(ModelOrder order) {
    boolean closed = market.phase == Phase.CLOSED;
    if ((market.option || order.terms.type() == OrderType.MARKET)
        && market.phase != Phase.REGULAR) {
      return true;
    }
    return switch (order.immediate() ? TimeInForce.IOC : order.terms.timeInForce()) {
      case DAY, GTC -> closed || market.phase == Phase.AFTER_HOURS;
      case GTD -> closed || order.terms.expireTime() <= Times.of(now.toInstant());
      case GTX, IOC, FOK -> closed;
    };
  }

  private void endDay() {
    market.restrictedDays = Math.max(0, market.restrictedDays - 1);
    market.priorClose = market.lastTrade == Prices.NONE ? market.priorClose : market.lastTrade;
    market.lastTrade = Prices.NONE;
  }

  private Phase phase() {
    LocalTime time = now.toLocalTime();
    boolean weekend = now.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
    if (weekend || time.isBefore(PRE_OPENING) || !time.isBefore(END)) {
      return Phase.CLOSED;
    }
    if (time.isBefore(OPEN)) {
      return Phase.PRE_OPENING;
    }
    return time.isBefore(CLOSE) ? Phase.REGULAR : Phase.AFTER_HOURS;
  }
}
