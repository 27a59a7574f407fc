package fixvenue.core.order;

import org.jspecify.annotations.Nullable;

/**
 * Why something happened: its rule, the letter of a reject or cancel, and its sentence. The
 * sentence's braces are filled in from the event.
 */
public enum Reason {
  ACCEPTED(null, 'A', "accepted"),
  REQUESTED(null, 'U', "at the member's request"),
  OPERATOR(null, 'A', "by the operator"),
  DISCONNECTED(null, 'A', "cancelled because the session disconnected"),
  RECORDED(null, 'A', "recorded"),

  INVALID(null, 'A', "{detail}"),
  DUPLICATE(null, 'D', "{detail}"),
  RATE_LIMIT(null, 'K', "{detail}"),
  OVER_CAP(null, 'A', "{detail}"),
  UNKNOWN_SYMBOL(null, 'Y', "{detail}"),
  UNKNOWN_ORDER(null, 'O', "{detail}"),
  TOO_LATE(null, 'O', "{detail}"),
  OFF_TICK(Rule.Q1, 'A', "{detail}"),
  OUTSIDE_HOURS(Rule.T1, 'A', "{detail}"),
  PAST_EXPIRY(Rule.T2, 'A', "{detail}"),
  MARKET_OUTSIDE_HOURS(Rule.T3, 'A', "a market order is accepted in regular hours only"),
  NOT_FOR_OPTIONS(Rule.V2, 'A', "{detail}"),
  HALTED(Rule.T4, 'H', "the symbol is halted"),
  VENUE_DOWN(Rule.R12, 'R', "{detail}"),
  NO_PROTECTED_QUOTE(Rule.R11, 'R', "{detail}"),
  CHILDREN_OUT(Rule.R12, 'P', "the order has shares out at an away venue"),
  ALREADY_PENDING(Rule.R12, 'P', "a cancel is already pending on the order's children"),

  TRADED(Rule.X1, 'A', "traded at the resting order's ranked price, {price}"),
  TRADED_AS_ISO(
      Rule.O4,
      'A',
      "traded at {price}, outside the away quotes, because the incoming order is an ISO"),
  TRADED_IN_CROSSED_MARKET(
      Rule.X3,
      'A',
      "traded at {price}, outside the away quotes, because the protected NBBO is crossed"),
  TRADED_WHILE_SWEEPING(
      Rule.X3, 'A', "traded at {price} while the better away quotes were being swept"),
  TRADED_INSIDE_LOCK(
      Rule.X5,
      'A',
      "traded at {price}, a step past the displayed order that locks the resting one"),
  TRADED_AT_LIMIT(
      Rule.O3, 'A', "traded at the limit, {price}, within the Maximum Remove Percentage"),
  TRADED_WITH_DISCRETION(Rule.M2, 'A', "traded at {price}, using discretion"),
  TRADED_AWAY(Rule.R1, 'A', "filled at {price} on {detail}"),

  BOOKED(Rule.S1, 'A', "ranked and displayed at {ranked}, with no need to slide"),
  BOOKED_AS_ISO(
      Rule.O4,
      'A',
      "ranked and displayed at {ranked} as an ISO, against the away {contra} of {price}"),
  SLID(
      Rule.S1,
      'A',
      "ranked at {ranked} and displayed at {display}, so as not to lock or cross the {contra} of {price}"),
  HELD_BY_SLID_ORDER(
      Rule.S1,
      'A',
      "ranked and displayed at {ranked}, so as not to cross a slid {contra} ranked there"),
  BOOKED_HIDDEN(Rule.S2, 'A', "hidden, and ranked at {ranked}"),
  HIDDEN_SLID(Rule.S2, 'A', "hidden, and ranked at {ranked} so as not to cross the {contra} there"),
  UNSLID(
      Rule.S4, 'A', "ranked and displayed at {ranked}, which no longer locks a displayed {contra}"),
  HIDDEN_CROSSED(Rule.S5, 'A', "re-ranked at {ranked}, because the {contra} there crossed it"),
  SLID_CROSSED(
      Rule.S6,
      'A',
      "re-ranked at its display price, {ranked}, because the away {contra} of {price} crossed it"),
  ODD_LOT_CROSSED(
      Rule.S7,
      'A',
      "an odd lot crossed by an away {contra}: now ranked at {ranked} and displayed at {display}"),
  RELOADED(Rule.X6, 'A', "reloaded from reserve: {place}"),
  SHORT_SLID(
      Rule.H3, 'A', "a restricted short sale, ranked at {ranked} to stay above the NBB of {nbb}"),
  SHORT_RAISED(
      Rule.H4, 'A', "a restricted short sale, moved to {ranked} to stay above the NBB of {nbb}"),
  SHORT_RANKED_AT_DISPLAY(
      Rule.H4,
      'A',
      "a restricted short sale, re-ranked at its display price, {ranked}, with the NBB at {nbb}"),
  PEGGED(Rule.M1, 'A', "pegged at {ranked}"),
  PEG_WAITING(Rule.M1, 'A', "off the book until the NBBO gives the peg a price"),
  KEPT_PLACE(Rule.X7, 'A', "replaced, keeping its place: {place}"),
  NEW_ARRIVAL(Rule.X7, 'A', "replaced, and handled as a new arrival"),

  NO_LIQUIDITY(Rule.X1, 'N', "no more could be traded at {price} or better"),
  WOULD_TRADE_THROUGH(
      Rule.X3, 'N', "trading here would pass through the away protected quote of {price}"),
  NO_QUOTE(Rule.T3, 'N', "there is no protected {contra} to price a market order from"),
  COLLAR(Rule.T3, 'N', "no more could be traded within the market order's collar of {price}"),
  NO_PEG_PRICE(Rule.M1, 'N', "the NBBO gives the peg no price"),
  MINIMUM_NOT_MET(
      Rule.M3, 'N', "the least that the order accepts could not be traded at {price} or better"),
  WOULD_LOCK(
      Rule.S3,
      'L',
      "the limit of {limit} would lock or cross the {contra} of {price}, and the order has opted out of sliding"),
  WOULD_CROSS(
      Rule.S3,
      'L',
      "the limit of {limit} crosses the {contra} of {price}, and the order slides only a lock"),
  NO_VALID_PRICE(Rule.S1, 'L', "no valid price is left behind the {contra} of {price}"),
  WOULD_REMOVE(
      Rule.O2,
      'W',
      "the limit of {limit} would remove the {contra} of {price}, and the order may not slide"),
  SHORT_OPTED_OUT(
      Rule.H3,
      'S',
      "a restricted short sale must be above the NBB of {nbb}, and the order, at {limit}, has opted out of sliding"),
  SHORT_OVERTAKEN(
      Rule.H4,
      'S',
      "the NBB of {nbb} has reached this restricted short sale at {limit}, which has opted out of sliding"),
  SHORT_PRICE_TEST(Rule.H2, 'S', "a restricted short sale trades only above the NBB of {nbb}"),
  SHORT_NOT_ROUTED(Rule.H5, 'S', "a restricted short sale is never routed; the NBB is {nbb}"),
  EXPIRED(Rule.T2, 'X', "the order expired"),
  REPLACED_TO_NOTHING(Rule.X7, 'U', "the new quantity leaves nothing open"),
  MATCH_PREVENTED(Rule.M4, 'V', "it would have traded at {price} with an order of the same member"),

  ROUTED_CYCLE(Rule.R3, 'A', "routed by CYCLE"),
  ROUTED_PARALLEL_D(Rule.R4, 'A', "routed by Parallel D"),
  ROUTED_PARALLEL_2D(Rule.R5, 'A', "routed by Parallel 2D"),
  ROUTED_PARALLEL_T(Rule.R6, 'A', "routed by Parallel T"),
  ROUTED_TO_DESTINATION(Rule.R9, 'A', "routed to the venue that it names"),
  ROUTED_DIRECTED_ISO(Rule.R10, 'A', "routed as a Directed ISO"),
  ROUTED_MODIFIED_ISO(Rule.R11, 'A', "routed as a Modified Directed ISO"),
  RECYCLED(Rule.R8, 'A', "left the book to be routed, because {detail} quoted {price}"),
  ANSWERED(Rule.R12, 'A', "the away venue has answered"),
  WRITTEN_OFF(Rule.R12, 'A', "the operator wrote the child off"),
  AWAITS_CHILDREN(Rule.R12, 'P', "the rest is cancelled once its children are answered"),
  AWAITS_RESUMPTION(
      Rule.T4, 'A', "off the book until the halt ends, because it reaches an order here"),
  ROUTE_EXHAUSTED(Rule.R7, 'N', "nothing is left to trade at {price} or better, here or away"),
  NO_RESCRAPE(
      Rule.R7,
      'X',
      "routing reached the limit of {price}, and the order does not check the book again"),
  DIRECTED_UNFILLED(Rule.R10, 'N', "the away venue did not fill the rest at {limit}"),
  LATE_FILL(Rule.R12, 'A', "the fill came after the child was closed"),
  OVERFILL(Rule.R12, 'A', "the fill is for more than the child's size"),
  FILL_THROUGH_LIMIT(Rule.R12, 'A', "the fill's price is beyond the child's limit"),

  BUSTED(null, 'A', "the operator busted the trade"),
  CORRECTED(null, 'A', "the operator corrected the trade"),
  SHORT_SALE_TRIGGER(Rule.H1, 'A', "a trade at {price} is 10% or more below the prior close"),
  DAY_END(Rule.H1, 'A', "the trading day ended"),
  CLOCK(Rule.T1, 'A', "the clock moved");

  private final @Nullable Rule rule;
  private final char letter;
  private final String template;

  Reason(@Nullable Rule rule, char letter, String template) {
    this.rule = rule;
    this.letter = letter;
    this.template = template;
  }

  /** The rule behind it, or null if it is a matter of protocol or the operator's choice. */
  public @Nullable Rule rule() {
    return rule;
  }

  /** The letter that starts the text of a reject or cancel. */
  public char letter() {
    return letter;
  }

  public String template() {
    return template;
  }
}
