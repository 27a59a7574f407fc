package fixvenue.core.model;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Sliding;
import fixvenue.core.order.TimeInForce;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An order in the model. */
final class ModelOrder {
  final Owner owner;
  final Instructions terms;
  String name;
  Marking marking;
  int quantity;
  long limit;
  int leaves;
  int filled;

  boolean resting;
  int shown;
  long ranked;
  long display;
  long timestamp;
  boolean shownAboveBid;

  /** S4: the locking price that S1 gave it, or none. */
  long lockingPrice;

  /** M1: where a peg last meant to stand, had none of our orders been in its way. */
  long aim;

  /** The furthest that this arrival may trade or route: a limit, collar or ranked price. */
  long reach;

  final List<ModelChild> children = new ArrayList<>();
  final Map<String, Long> triedQuotes = new HashMap<>();
  final List<String> passVenues = new ArrayList<>();
  long passPrice;
  boolean hasRouted;
  boolean recycled;
  boolean awaitsResumption;

  /** The letter of the cancel that waits for its children, or 0. */
  char ending;

  boolean cancelPending;
  String pendingName = "";

  ModelOrder(Command.NewOrder order) {
    owner = order.request().owner();
    terms = order.instructions();
    name = order.request().clOrdId();
    marking = order.marking();
    quantity = order.quantity();
    leaves = quantity;
    limit = order.limit();
  }

  Side side() {
    return marking == Marking.BUY ? Side.BUY : Side.SELL;
  }

  boolean peg() {
    return terms.type() != OrderType.LIMIT && terms.type() != OrderType.MARKET;
  }

  boolean hidden() {
    return terms.hidden() || peg();
  }

  boolean slid() {
    return !hidden() && display != ranked;
  }

  boolean optedOut() {
    return terms.sliding() == Sliding.OPT_OUT;
  }

  boolean is(Handling handling) {
    return terms.handling() == handling;
  }

  boolean postsOnly() {
    return is(Handling.POST_ONLY) || is(Handling.PARTIAL_POST_ONLY);
  }

  boolean directedIso() {
    return is(Handling.DIRECTED_ISO) || is(Handling.MODIFIED_DIRECTED_ISO);
  }

  boolean immediate() {
    return terms.timeInForce() == TimeInForce.IOC
        || terms.timeInForce() == TimeInForce.FOK
        || terms.type() == OrderType.MARKET
        || directedIso();
  }

  /** M2: the furthest price at which it trades on our book. */
  long tradesTo() {
    long furthest = Math.max(1, limit + side().rank(terms.discretion()));
    return terms.discretion() == 0 ? reach : furthest;
  }

  int reserve() {
    return hidden() ? 0 : leaves - shown;
  }

  /** X2: the class of its first share. */
  int priorityClass() {
    if (peg()) {
      return terms.type() == OrderType.MIDPOINT_PEG ? Interest.MIDPOINT : Interest.PEG;
    }
    return hidden() || slid() ? Interest.HIDDEN_OR_SLID : Interest.DISPLAYED;
  }
}
