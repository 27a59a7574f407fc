package fixvenue.simulator;

import java.util.List;

/**
 * An order and what a simulated venue has done about it.
 *
 * @param rejection why it was rejected, or empty
 */
record Ticket(Terms terms, Stage stage, List<Trade> fills, String rejection, int statusRequests) {

  /** How far a ticket has come. The ledger stores a stage by its letter. */
  enum Stage {
    WAITING('W'),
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
