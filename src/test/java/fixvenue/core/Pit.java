package fixvenue.core;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Level;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Schedule;
import fixvenue.core.market.Side;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Child;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Drives the core in a trader's shorthand, and gives each command's events as lines. */
final class Pit {
  static final long WALL = Times.of(Instant.parse("2030-01-07T15:00:00Z"));
  private static final List<String> VENUES = List.of("INET", "ARCA", "NYSE");

  final Exchange exchange = new Exchange();
  final List<Event> history = new ArrayList<>();

  private final String symbol;

  Pit() {
    this(Instrument.equity("ABC", price("10.00")));
  }

  Pit(Instrument instrument) {
    symbol = instrument.symbol();
    List<Rulebook.Venue> venues =
        VENUES.stream().map(name -> new Rulebook.Venue(name, instrument.assetClass())).toList();
    Rulebook.Fees fees = new Rulebook.Fees(-2_400, 2_500, 2_900);
    run(new Command.Configure(new Rulebook(Schedule.DEFAULT, fees, fees, venues, List.of())));
    VENUES.forEach(name -> run(new Command.AwayLink(name, true)));
    run(new Command.Define(instrument, false));
  }

  static long price(String text) {
    return new BigDecimal(text).movePointRight(Prices.SCALE).longValueExact();
  }

  static Request request(String clOrdId) {
    return new Request(new Owner("S", "FIRM"), clOrdId, "", false);
  }

  List<String> run(Command command) {
    List<Event> events = exchange.process(WALL, command);
    history.addAll(events);
    return lines(Event.stepByStep(events));
  }

  /** {@code order("a buy 100@10.01 hidden ioc")}. It is Book only unless a word says otherwise. */
  List<String> order(String text) {
    return run(newOrder(text));
  }

  Command.NewOrder newOrder(String text) {
    List<String> words = List.of(text.split(" "));
    String[] terms = words.get(2).split("@", -1);
    InstructionsBuilder instructions = Instructions.builder().handling(Handling.BOOK_ONLY);
    words.subList(3, words.size()).forEach(word -> Shorthand.apply(word, instructions));
    return new Command.NewOrder(
        request(words.get(0)),
        symbol,
        Marking.valueOf(words.get(1).toUpperCase(Locale.ROOT)),
        Integer.parseInt(terms[0]),
        terms.length == 1 ? Prices.NONE : price(terms[1]),
        instructions.build(),
        Caps.NONE);
  }

  List<String> cancel(String clOrdId, String original) {
    return run(new Command.Cancel(request(clOrdId), original));
  }

  List<String> replace(
      String clOrdId, String original, Marking marking, Integer quantity, String limit) {
    return run(
        new Command.Replace(
            request(clOrdId),
            original,
            null,
            marking,
            null,
            quantity,
            limit == null ? null : price(limit),
            false,
            Caps.NONE));
  }

  /** {@code away("INET", "100@9.99", "100@10.01 300@10.02")}. */
  List<String> away(String venue, String bids, String asks) {
    return run(new Command.AwayQuote(venue, symbol, levels(bids), levels(asks)));
  }

  /** The venue's last report on its oldest child that is out, with a fill such as "100@10.01". */
  List<String> answer(String venue, String fill) {
    Child child = childAt(venue);
    Level level = fill.isEmpty() ? Level.NONE : levels(fill).get(0);
    return run(
        new Command.ChildReport(
            venue, child.id(), "last", (int) level.size(), level.price(), 0, 0, true));
  }

  Child childAt(String venue) {
    return exchange.view().childrenOut().stream()
        .filter(child -> child.venue().equals(venue))
        .findFirst()
        .orElseThrow();
  }

  List<String> restrict(boolean active) {
    return run(new Command.Restrict(symbol, active));
  }

  /** Sets the clock to a New York time such as "2030-01-07T09:30". */
  List<String> clock(String time) {
    return run(new Command.SetClock(Shorthand.time(time)));
  }

  List<String> book(Side side) {
    return exchange.view().book(symbol, side).stream()
        .map(order -> order.clOrdId() + " " + place(order))
        .toList();
  }

  /** Orders' events, and changes of restriction. The market's own records are left out. */
  List<String> lines(List<Event> events) {
    return events.stream().map(this::line).filter(Objects::nonNull).toList();
  }

  private String line(Event event) {
    Reason reason = event.cause().reason();
    String why = " " + (reason.rule() == null ? reason : reason.rule());
    if (event instanceof Event.OrderEvent change) {

      String what = describe(change, why);
      return what == null ? null : change.order().clOrdId() + " " + what;
    } else if (event instanceof Event.Rejected rejected) {
      return rejected.request().clOrdId()
          + " rejected "
          + reason.letter()
          + (rejected.term() == null ? why : " " + rejected.term());
    } else if (event instanceof Event.AmendmentRejected rejected) {
      return rejected.request().clOrdId() + " refused " + reason;
    } else if (event instanceof Event.StatusReported status) {
      return status.request().clOrdId()
          + " status "
          + (status.order() == null ? "unknown" : status.order().status());
    } else if (event instanceof Event.ErrorFilled error) {
      return "error account "
          + error.fill().size()
          + "@"
          + Prices.format(error.fill().price())
          + " "
          + reason;
    } else if (event instanceof Event.Refused) {
      return "refused: " + event.sentence();
    }
    return reason == Reason.SHORT_SALE_TRIGGER ? "restricted" : null;
  }

  private static String describe(Event.OrderEvent event, String why) {
    if (event instanceof Event.Accepted) {
      return "accepted";
    } else if (event instanceof Event.Booked booked) {
      return (booked.notice() == Event.Notice.RESTATEMENT ? "restated " : "booked ")
          + place(booked.order())
          + why;
    } else if (event instanceof Event.Filled filled) {
      Fill fill = filled.fill();
      return "fill "
          + fill.size()
          + "@"
          + Prices.format(fill.price())
          + (fill.venue().isEmpty() ? "" : " " + fill.venue());
    } else if (event instanceof Event.Cancelled cancelled) {
      return "cancelled " + cancelled.size() + " " + event.cause().reason().letter() + why;
    } else if (event instanceof Event.Routed routed) {
      Child child = routed.child();
      return "-> "
          + child.venue()
          + " "
          + child.size()
          + "@"
          + Prices.format(child.price())
          + (child.iso() ? " iso" : "");
    } else if (event instanceof Event.Replaced) {
      return "replaced " + event.order().leaves();
    } else if (event instanceof Event.CancelPending) {
      return "cancel pending";
    } else if (event instanceof Event.Decremented decremented) {
      return "decremented " + decremented.size();
    } else if (event instanceof Event.FillAmended amended) {
      return "amended " + amended.after().size() + "@" + Prices.format(amended.after().price());
    }
    return event instanceof Event.Noted
        ? event.cause().reason().name().toLowerCase(Locale.ROOT)
        : null;
  }

  private static String place(OrderState order) {
    String shown = order.slid() ? " shown " + Prices.format(order.display()) : "";
    return order.leaves()
        + "@"
        + Prices.format(order.ranked())
        + (order.display() == Prices.NONE ? " hidden" : shown);
  }

  private static List<Level> levels(String text) {
    return Stream.of(text.split(" "))
        .filter(word -> !word.isEmpty())
        .map(word -> word.split("@"))
        .map(parts -> new Level(price(parts[1]), Long.parseLong(parts[0])))
        .toList();
  }
}
