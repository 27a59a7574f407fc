package fixvenue.core.model;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Ticks;
import java.util.List;

/** A kind of market for random flow. Each keeps its prices close, so that the rules collide. */
public enum Regime {
  /** Sections Q, T, X, S, O and H. */
  BOOK(Ticks.EQUITY, 10 * Prices.DOLLAR, false, false),
  BOOK_AT_A_DOLLAR(Ticks.EQUITY, Prices.DOLLAR, false, false),
  /** Where a price runs out of ticks. */
  BOOK_AT_THE_FLOOR(Ticks.EQUITY, 300, false, false),
  /** Those, and section M. */
  ORDER_TYPES(Ticks.EQUITY, 10 * Prices.DOLLAR, true, false),
  ORDER_TYPES_AT_A_DOLLAR(Ticks.EQUITY, Prices.DOLLAR, true, false),
  /** The book's sections, and section R. */
  ROUTING(Ticks.EQUITY, 10 * Prices.DOLLAR, false, true),
  STANDARD_OPTION(Ticks.STANDARD, 3 * Prices.DOLLAR, false, true),
  PENNY_OPTION(Ticks.PENNY, 3 * Prices.DOLLAR, false, true),
  EVERYTHING(Ticks.EQUITY, 10 * Prices.DOLLAR, true, true),
  /** The same, with many orders that are nearly alike. */
  TWINS(Ticks.EQUITY, 10 * Prices.DOLLAR, true, true),
  /** The same, where most orders have discretion. */
  MUCH_DISCRETION(Ticks.EQUITY, 10 * Prices.DOLLAR, true, true),
  /** The same, where most orders that stay here are pegs. */
  MANY_PEGS(Ticks.EQUITY, 10 * Prices.DOLLAR, true, true),
  /** Adds match prevention in the middle of a sweep. */
  BEYOND_THE_MODEL(Ticks.EQUITY, 10 * Prices.DOLLAR, true, true);

  final Ticks ticks;
  final long centre;
  final boolean furtherTypes;
  final boolean routes;

  Regime(Ticks ticks, long centre, boolean furtherTypes, boolean routes) {
    this.ticks = ticks;
    this.centre = centre;
    this.furtherTypes = furtherTypes;
    this.routes = routes;
  }

  boolean option() {
    return ticks != Ticks.EQUITY;
  }

  List<String> venues() {
    return option() ? List.of("CBOE", "ISE", "PHLX") : List.of("INET", "ARCA", "NYSE");
  }
}
