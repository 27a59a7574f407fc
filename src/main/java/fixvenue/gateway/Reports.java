package fixvenue.gateway;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Tags;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says which events a member is told of, and writes the message for each. The engine thread's. */
final class Reports {
  private static final int REPRICING = 3;
  private static final int PARTIAL_DECLINE = 5;

  private final String ourName;
  private final Memos memos;
  private final Rejections rejections;

  Reports(String ourName, Memos memos, Supplier<ExchangeView> market) {
    this.ourName = ourName;
    this.memos = memos;
    rejections = new Rejections(memos, market);
  }

  /** Whose event it is, or null if it is no member's. */
  static @Nullable Owner owner(Event event) {
    if (event instanceof Event.OrderEvent changed) {
      return changed.order().owner();
    } else if (event instanceof Event.Rejected rejected) {
      return rejected.request().owner();
    } else if (event instanceof Event.AmendmentRejected rejected) {
      return rejected.request().owner();
    } else if (event instanceof Event.StatusReported status) {
      return status.request().owner();
    }
    return event instanceof Event.MassCancelled cancelled ? cancelled.request().owner() : null;
  }

  /** The message for one of a command's events, or null if the recipient gets none. */
  @Nullable FixWriter write(Recipient to, Command command, List<Event> events, int index) {
    Event event = events.get(index);
    if (event instanceof Event.OrderEvent changed) {
      return orderEvent(to, changed, events, index);
    } else if (event instanceof Event.Rejected rejected) {
      FixWriter out = rejections.order(to, rejected, command);
      return rejected.repeated() ? withStatusRequestId(out, to, rejected.request()) : out;
    } else if (event instanceof Event.AmendmentRejected rejected) {
      return rejections.amendment(to, rejected);
    } else if (event instanceof Event.StatusReported status) {
      return status(to, status, command);
    } else if (event instanceof Event.MassCancelled cancelled) {
      return MassRequests.report(to.version(), cancelled, memos.read(cancelled.request().memo()));
    }
    return null;
  }

  private @Nullable FixWriter orderEvent(
      Recipient to, Event.OrderEvent event, List<Event> events, int index) {
    if (event instanceof Event.Posted) {
      return unsolicited(to, ExecKind.NEW, event).prices(event.order()).out();
    } else if (event instanceof Event.Accepted) {
      return acknowledge(unsolicited(to, ExecKind.NEW, event), event, events, index);
    } else if (event instanceof Event.Filled filled) {
      return unsolicited(to, ExecKind.TRADE, event).fill(filled.fill(), ourName).out();
    } else if (event instanceof Event.Cancelled cancelled) {
      return cancel(to, ExecKind.CANCELLED, event, cancelled.request());
    } else if (event instanceof Event.Booked booked) {
      boolean told = booked.notice() == Event.Notice.RESTATEMENT && to.settings().restatements();
      return told ? restate(to, event, REPRICING) : null;
    } else if (event instanceof Event.Replaced replaced) {
      OrderReport report =
          answer(to, ExecKind.REPLACED, event.cause(), event.order(), replaced.request())
              .ids(replaced.request().clOrdId(), replaced.origClOrdId());
      return acknowledge(report, event, events, index);
    } else if (event instanceof Event.CancelPending pending) {
      return cancel(to, ExecKind.PENDING_CANCEL, event, pending.request());
    } else if (event instanceof Event.Decremented) {
      return restate(to, event, PARTIAL_DECLINE);
    }
    return event instanceof Event.FillAmended amended ? amendFill(to, amended) : null;
  }

  /** An acknowledgement says where the order stands once its command is over. */
  private static FixWriter acknowledge(
      OrderReport report, Event.OrderEvent event, List<Event> events, int index) {
    for (int i = index + 1; i < events.size(); i++) {
      if (events.get(i) instanceof Event.Booked booked
          && booked.notice() == Event.Notice.ACKNOWLEDGEMENT
          && booked.order().id() == event.order().id()) {
        FixWriter out = report.prices(booked.order()).out();
        return isAwayFromLimit(booked.order()) ? out.text(Tags.TEXT, booked.sentence()) : out;
      }
    }
    if (event.cause().reason() != Reason.KEPT_PLACE) {
      return report.out();
    }
    FixWriter out = report.prices(event.order()).out();
    return event.order().slid() ? out.text(Tags.TEXT, event.sentence()) : out;
  }

  private static boolean isAwayFromLimit(OrderState order) {
    return order.slid() || order.ranked() != order.limit();
  }

  private FixWriter cancel(
      Recipient to, ExecKind kind, Event.OrderEvent event, @Nullable Request request) {
    OrderReport report =
        request == null
            ? unsolicited(to, kind, event)
            : answer(to, kind, event.cause(), event.order(), request)
                .ids(request.clOrdId(), event.order().clOrdId());
    return report.out().text(Tags.TEXT, Rejections.text(event, null));
  }

  private FixWriter restate(Recipient to, Event.OrderEvent event, int reason) {
    return unsolicited(to, ExecKind.RESTATED, event)
        .prices(event.order())
        .out()
        .number(Tags.EXEC_RESTATEMENT_REASON, reason)
        .text(Tags.TEXT, event.sentence());
  }

  private FixWriter amendFill(Recipient to, Event.FillAmended event) {
    boolean bust = event.after().size() == 0;
    return unsolicited(to, bust ? ExecKind.BUST : ExecKind.CORRECTION, event)
        .fill(bust ? event.before() : event.after(), ourName)
        .out()
        .number(Tags.EXEC_REF_ID, event.before().lastExecId())
        .text(Tags.TEXT, event.sentence());
  }

  private FixWriter status(Recipient to, Event.StatusReported event, Command command) {
    boolean mass = command instanceof Command.MassStatus;
    boolean resent = !mass && !(command instanceof Command.Status);
    OrderState order = event.order();
    FixWriter out =
        order == null
            ? rejections.unknownOrder(to, event)
            : answer(to, ExecKind.STATUS, event.cause(), order, event.request())
                .ids(resent ? event.request().clOrdId() : order.clOrdId(), origClOrdId(command))
                .prices(order)
                .out();
    if (mass) {
      out.number(Tags.TOT_NUM_REPORTS, event.count()).flag(Tags.LAST_RPT_REQUESTED, event.last());
    }
    return withStatusRequestId(out, to, event.request());
  }

  /** Tag 41 of a cancel or a replace, and empty for any other command. */
  private static String origClOrdId(Command command) {
    if (command instanceof Command.Cancel cancel) {
      return cancel.origClOrdId();
    } else if (command instanceof Command.Replace replace) {
      return replace.origClOrdId();
    }
    return command instanceof Command.BadAmendment bad ? bad.origClOrdId() : "";
  }

  private FixWriter withStatusRequestId(FixWriter out, Recipient to, Request request) {
    FixMessage asked = memos.read(request.memo()).fields();
    return to.speaks42()
        ? out
        : out.text(Tags.ORD_STATUS_REQ_ID, asked.get(Tags.ORD_STATUS_REQ_ID, ""))
            .text(Tags.MASS_STATUS_REQ_ID, asked.get(Tags.MASS_STATUS_REQ_ID, ""));
  }

  private OrderReport unsolicited(Recipient to, ExecKind kind, Event.OrderEvent event) {
    OrderState order = event.order();
    Memo memo = memos.read(order.memo());
    return new OrderReport(to, kind, event.cause(), order, memo, memo).ids(order.clOrdId(), "");
  }

  private OrderReport answer(
      Recipient to, ExecKind kind, Cause cause, OrderState order, Request request) {
    return new OrderReport(
        to, kind, cause, order, memos.read(order.memo()), memos.read(request.memo()));
  }
}
