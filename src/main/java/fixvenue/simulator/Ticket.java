package fixvenue.simulator;

import java.util.List;
import java.util.stream.Stream;

/**
 * An order and what a simulated venue has done about it.
 *
 * @param rejection why it was rejected, or empty
 */
record Ticket(Terms terms, Stage stage, List<Trade> fills, String rejection, int statusRequests) {

  /** The ledger counts a ticket's fills in two bytes. */
  private static final int MOST_ANSWERS = 10_000;

  /** How far a ticket has come. The ledger stores a stage by its letter. */
  enum Stage {
    WAITING('W'),
    /** Open, and answered only by the operator. */
    WORKING('K'),
    /** Processed, with its reports kept back. */
    WITHHELD('H'),
    /** Processed, with its reports lost or waiting for a connection. */
    UNHEARD('U'),
    DONE('D'),
    /** Thrown away unprocessed. The venue denies having it. */
    LOST('L');

    final char letter;

    Stage(char letter) {
      this.letter = letter;
    }

    /** Whether the router could learn nothing new of it, so that it may be forgotten. */
    boolean isOver() {
      return this == DONE || this == LOST;
    }
  }

  Ticket processed(Stage next, List<Trade> trades, String rejectedFor) {
    return new Ticket(terms, next, trades, rejectedFor, statusRequests);
  }

  Ticket at(Stage next) {
    return processed(next, fills, rejection);
  }

  /** This ticket with the answer's fill, if it has one. */
  Ticket with(Answer answer) {
    if (stage != Stage.WORKING) {
      throw new IllegalArgumentException(
          "child " + answer.child() + " is not waiting for an answer");
    }
    int open = terms.size() - filled();
    if (answer.size() > open) {
      throw new IllegalArgumentException("child " + answer.child() + " has only " + open + " left");
    }
    if (answer.size() == 0) {
      return this;
    }
    if (fills.size() == MOST_ANSWERS) {
      throw new IllegalArgumentException("a child takes at most " + MOST_ANSWERS + " fills");
    }
    Trade fill = new Trade(answer.price(), answer.size());
    return processed(stage, Stream.concat(fills.stream(), Stream.of(fill)).toList(), rejection);
  }

  Ticket asked() {
    return new Ticket(terms, stage, fills, rejection, statusRequests + 1);
  }

  int filled() {
    int shares = 0;
    for (Trade fill : fills) {
      shares += fill.size();
    }
    return shares;
  }

  long notional() {
    long value = 0;
    for (Trade fill : fills) {
      value += fill.size() * fill.price();
    }
    return value;
  }

  ReceivedOrder received() {
    return new ReceivedOrder(
        terms.clOrdId(),
        terms.symbol(),
        terms.side(),
        terms.price(),
        terms.size(),
        terms.iso(),
        terms.timeInForce(),
        filled(),
        notional(),
        statusRequests);
  }
}
