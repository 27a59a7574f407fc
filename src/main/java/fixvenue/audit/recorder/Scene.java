package fixvenue.audit.recorder;

import fixvenue.core.Exchange;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.core.order.TimeInForce;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns each recorded command into the steps that cause it, and its events into expectations. */
final class Scene {
  /** Refusals that come from a session's settings or history, and not from the rules. */
  private static final Set<Reason> OF_THE_SESSION =
      EnumSet.of(Reason.DUPLICATE, Reason.RATE_LIMIT, Reason.OVER_CAP, Reason.UNKNOWN_SYMBOL);

  private final Exchange recorded;
  private final @Nullable String symbol;
  private final Draft draft = new Draft();
  private final Expectations expectations = new Expectations(draft);
  private final Interventions operator = new Interventions(draft, expectations);
  private final Answers answers;
  private final Requests requests;
  private final MarketMirror market;
  private final ClockMirror clock;
  private final OpenOrders orders = new OpenOrders();

  /** GTD orders from the real clock, whose expiry the script must bring about itself. */
  private final Set<Long> outlastClock = new HashSet<>();

  private boolean over;

  Scene(Exchange recorded, Recorder.Settings settings) {
    this.recorded = recorded;
    symbol = settings.symbol();
    Map<String, Character> letters = new HashMap<>();
    settings.venuesByLetter().forEach((letter, venue) -> letters.put(venue, letter));
    answers = new Answers(draft, recorded.view());
    requests = new Requests(draft, new SessionMirror(draft, settings.sessions()), letters);
    market = new MarketMirror(draft, recorded.view(), settings.rulebook());
    clock = new ClockMirror(draft, recorded.view());
  }

  void record(Command command, List<Event> all) {
    if (clock.unscriptable(all) && all.stream().anyMatch(Event.DayEnded.class::isInstance)) {
      finish();
    }
    boolean wanted = !over && command instanceof Command.NewOrder order && wants(order.symbol());
    List<Event> events = over ? List.of() : orders.concerned(all, wanted);
    Set<String> live = orders.symbols();
    if (wanted || !live.isEmpty() || !events.isEmpty()) {
      passTime(command, all, events);
    }
    boolean caused = !over && cause(command, all, events, wanted);
    for (Event event : all) {
      recorded.apply(event);
      // The script's venue makes the same trades, and so meets the same trigger by itself.
      caused |= event instanceof Event.Filled filled && orders.includes(filled.order());
      if (event instanceof Event.InstrumentChanged changed && (caused || isDayEnd(event))) {
        market.adopt(changed.state());
      } else if (!over) {
        touched(event, live).forEach(market::catchUp);
      }
    }
    expectations.write(events);
    orders.follow(events);
  }

  /** Ends with a check of each book. */
  Draft finish() {
    if (!over) {
      market.symbols().forEach(each -> BookCheck.write(draft, each, recorded.view(), orders));
    }
    over = true;
    return draft;
  }

  private boolean wants(String named) {
    return (symbol == null || symbol.equals(named)) && recorded.view().instrument(named) != null;
  }

  private void passTime(Command command, List<Event> all, List<Event> events) {
    List<OrderState> expired = Interventions.ended(events, Reason.EXPIRED);
    List<OrderState> byHand =
        expired.stream().filter(order -> outlastClock.remove(order.id())).toList();
    if (!byHand.isEmpty()) {
      draft.comment("The real clock reached ExpireTime here");
      operator.cancelEach(byHand);
    }
    clock.catchUp(all, !expired.isEmpty() || isGoodTillDate(command));
  }

  /** Writes the step that is the command, if it has one. A change of the market has none. */
  private boolean cause(Command command, List<Event> all, List<Event> events, boolean wanted) {
    if (wanted && command instanceof Command.NewOrder order) {
      market.catchUp(order.symbol());
    }
    for (Event event : events) {
      if (event instanceof Event.Routed routed) {
        answers.sent(routed.child());
        if (!(command instanceof Command.AwayLink)) {
          market.expectChild(routed.child().venue());
        }
      }
    }
    if (command instanceof Command.AwayTrade print) {
      return trigger(print, all);
    } else if (command instanceof Command.ChildReport report) {
      return answers.write(report.childId(), events);
    } else if (command instanceof Command.WriteOff writeOff) {
      return answers.write(writeOff.childId(), events);
    }
    return !events.isEmpty() && (request(command, all, events) || intervention(command, events));
  }

  private boolean request(Command command, List<Event> all, List<Event> events) {
    Event refusal =
        events.stream().filter(event -> unrepeatable(command, event)).findAny().orElse(null);
    if (refusal != null) {
      leaveOut(refusal, events);
    } else if (command instanceof Command.NewOrder order) {
      Optional<Event> accepted = events.stream().filter(Event.Accepted.class::isInstance).findAny();
      boolean outlasts = accepted.isPresent() && isGoodTillDate(order) && clock.unscriptable(all);
      if (outlasts) {
        outlastClock.add(accepted.get().cause().number());
      }
      if (events.stream()
          .anyMatch(event -> event instanceof Event.Accepted || event instanceof Event.Rejected)) {
        requests.order(order, outlasts);
      }
    } else if (command instanceof Command.Cancel cancel
        && named(cancel.request(), cancel.origClOrdId()) != null) {
      requests.cancel(cancel);
    } else if (command instanceof Command.Replace replace
        && named(replace.request(), replace.origClOrdId()) != null) {
      requests.replace(replace, named(replace.request(), replace.origClOrdId()));
    } else {
      return false;
    }
    return true;
  }

  private @Nullable OrderState named(Request request, String origClOrdId) {
    OrderState order = recorded.view().order(request.owner().session(), origClOrdId);
    return order != null && orders.includes(order) ? order : null;
  }

  private static boolean unrepeatable(Command command, Event event) {
    Reason reason = event.cause().reason();
    if (event instanceof Event.AmendmentRejected) {
      return command instanceof Command.BadAmendment
          || reason == Reason.INVALID
          || OF_THE_SESSION.contains(reason);
    }
    return event instanceof Event.Rejected rejected
        && (rejected.repeated() || OF_THE_SESSION.contains(reason));
  }

  private void leaveOut(Event refusal, List<Event> events) {
    Request request =
        refusal instanceof Event.Rejected rejected
            ? rejected.request()
            : ((Event.AmendmentRejected) refusal).request();
    draft.comment("Left out: " + request.clOrdId() + " was refused, " + refusal.sentence());
    expectations.leftOut(request);
    // CancelOrigOnReject.
    operator.cancelEach(Interventions.ended(events, Reason.REQUESTED));
  }

  private boolean intervention(Command command, List<Event> events) {
    if (command instanceof Command.Bust || command instanceof Command.Correct) {
      operator.amend(events);
    } else if (command instanceof Command.CancelOrders cancel) {
      operator.cancel(
          cancel.session(),
          cancel.member(),
          cancel.selection(),
          Interventions.ended(events, cancel.reason()));
    } else if (command instanceof Command.CutOff cutOff) {
      operator.cancelSessions(cutOff.sessions(), Interventions.ended(events, Reason.DISCONNECTED));
    } else if (command instanceof Command.MassCancel cancel) {
      draft.comment("The member sent a mass cancel");
      expectations.leftOut(cancel.request());
      List<OrderState> ended = Interventions.ended(events, Reason.REQUESTED);
      operator.cancel(cancel.request().owner().session(), null, cancel.selection(), ended);
    } else {
      return false;
    }
    return true;
  }

  /** H1. Any other print moves no order. */
  private boolean trigger(Command.AwayTrade print, List<Event> all) {
    boolean triggers =
        all.stream().anyMatch(event -> event.cause().reason() == Reason.SHORT_SALE_TRIGGER);
    if (triggers && orders.symbols().contains(print.symbol())) {
      String trade = Expectations.sizeAtPrice(print.size(), print.price());
      draft.add("away", print.venue(), "trade", draft.symbol(print.symbol()), trade);
      return true;
    }
    return false;
  }

  /** Of the symbols with open orders, those whose market the event changed. */
  private static Stream<String> touched(Event event, Set<String> live) {
    if (event instanceof Event.AwayQuoted quoted) {
      return Stream.of(quoted.symbol()).filter(live::contains);
    } else if (event instanceof Event.InstrumentChanged changed) {
      return Stream.of(changed.state().instrument().symbol()).filter(live::contains);
    }
    boolean everywhere =
        event instanceof Event.AwayVenueChanged
            || event instanceof Event.TableChanged
            || event instanceof Event.Configured;
    return everywhere ? live.stream().sorted() : Stream.empty();
  }

  private static boolean isDayEnd(Event event) {
    return event.cause().reason() == Reason.DAY_END;
  }

  private static boolean isGoodTillDate(Command command) {
    return command instanceof Command.NewOrder order
        && order.instructions().timeInForce() == TimeInForce.GTD;
  }
}
