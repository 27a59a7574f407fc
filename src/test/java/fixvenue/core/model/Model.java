package fixvenue.core.model;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The naive venue: one symbol, the commands that random flow sends, and every rule. */
final class Model {
  final ModelMarket market;
  private final ModelClock clock;
  private final ModelEntry entry;
  private final ModelPass passes;
  private final ModelRouter router;
  private final ModelRecycle recycle;
  private final ModelUpkeep upkeep;
  private final List<ModelChild> out = new ArrayList<>();
  private final Map<Long, ModelChild> closed = new HashMap<>();

  Model(Instrument instrument, List<String> venues, long start) {
    market = new ModelMarket(instrument, venues);
    market.away.values().forEach(venue -> venue.up = true);
    clock = new ModelClock(market, start);
    ModelBooking booking = new ModelBooking(market);
    ModelArrival arrival = new ModelArrival(market, booking);
    passes = new ModelPass(market, booking);
    router = new ModelRouter(market, arrival, passes);
    ModelPegs pegs = new ModelPegs(market, booking, arrival);
    recycle = new ModelRecycle(market, router, passes);
    entry = new ModelEntry(market, clock, pegs, arrival, router);
    upkeep = new ModelUpkeep(market, booking, arrival, pegs, recycle);
  }

  List<String> process(Command command) {
    market.outcomes.clear();
    passes.sent.clear();
    dispatch(command);
    upkeep.run();
    return List.copyOf(market.outcomes);
  }

  /** Gives the children of the last command the identifiers that answers will name. */
  void identifyChildren(List<Long> ids) {
    for (int i = 0; i < ids.size(); i++) {
      passes.sent.get(i).id = ids.get(i);
    }
    out.addAll(passes.sent);
  }

  private void dispatch(Command command) {
    if (command instanceof Command.NewOrder order) {
      entry.enter(order);
    } else if (command instanceof Command.Cancel cancel) {
      entry.cancel(cancel);
    } else if (command instanceof Command.Replace replace) {
      entry.replace(replace);
    } else if (command instanceof Command.AwayQuote quote) {
      market.away.get(quote.venue()).show(quote.bids(), quote.asks(), market.stamp());
    } else if (command instanceof Command.AwayLink link) {
      link(market.away.get(link.venue()), link.up());
    } else if (command instanceof Command.SelfHelp selfHelp) {
      selfHelp(market.away.get(selfHelp.venue()), selfHelp.active());
    } else if (command instanceof Command.AwayTrade trade) {
      market.print(trade.price());
    } else if (command instanceof Command.Restrict restrict) {
      market.restrictedDays = restrict.active() ? 2 : 0;
    } else if (command instanceof Command.Halt halt) {
      halt(halt.active());
    } else if (command instanceof Command.SetClock time) {
      clock.advance(time.time(), upkeep::run);
    } else if (command instanceof Command.SetTable table) {
      market.tables.put(table.table().strategy(), table.table().venues());
    } else if (command instanceof Command.ChildReport report) {
      child(report.childId()).ifPresentOrElse(child -> report(child, report), () -> late(report));
    } else if (command instanceof Command.WriteOff writeOff) {
      child(writeOff.childId()).ifPresent(this::close);
    } else {
      throw new IllegalArgumentException("the model does not know " + command);
    }
  }

  /** T4 and R8. */
  private void halt(boolean active) {
    boolean resumes = market.halted && !active;
    market.halted = active;
    if (resumes) {
      recycle.afterHalt();
      for (ModelOrder order : market.oldestFirst(open -> open.awaitsResumption)) {
        upkeep.run();
        order.awaitsResumption = false;
        router.answered(order);
      }
    }
  }

  /** Q3. */
  private void link(ModelAway venue, boolean up) {
    venue.up = up;
    if (!up) {
      venue.show(List.of(), List.of(), market.stamp());
    }
  }

  private void selfHelp(ModelAway venue, boolean active) {
    boolean lifted = venue.selfHelp && !active;
    venue.selfHelp = active;
    if (lifted) {
      venue.selfHelpLifted = market.stamp();
      venue.unseen.addAll(List.of(Side.values()));
    }
  }

  private Optional<ModelChild> child(long id) {
    return out.stream().filter(child -> child.id == id).findAny();
  }

  private void report(ModelChild child, Command.ChildReport report) {
    if (report.size() > 0 && child.execIds.add(report.execId())) {
      child.filled += report.size();
      market.fill(child.parent, report.size(), report.price(), child.venue);
      market.print(report.price());
    }
    if (report.done()) {
      close(child);
    }
  }

  /** H1: a fill that comes too late for the member is still a trade. */
  private void late(Command.ChildReport report) {
    if (report.size() > 0 && closed.get(report.childId()).execIds.add(report.execId())) {
      market.print(report.price());
    }
  }

  private void close(ModelChild child) {
    closed.put(child.id, child);
    out.remove(child);
    child.parent.children.remove(child);
    if (child.parent.children.isEmpty()) {
      router.answered(child.parent);
    }
  }
}
