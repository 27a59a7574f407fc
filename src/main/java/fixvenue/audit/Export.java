package fixvenue.audit;

import static java.util.Objects.requireNonNull;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Fill;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A day's orders and trades as CSV, in which members' text stays text in a spreadsheet. */
public final class Export {
  public static final String ORDER_COLUMNS =
      "day,time,orderId,session,clOrdId,firstClOrdId,symbol,side,quantity,limit,instructions,status,filled,averagePrice,open,cancelled,rule,text";
  public static final String TRADE_COLUMNS =
      "day,time,tradeId,execId,orderId,session,clOrdId,symbol,side,size,price,liquidity,venue,fee,status,rule";

  /** A formula, and whatever else a spreadsheet would turn into a number, a date or a truth. */
  private static final Pattern CONVERTED =
      Pattern.compile(
          "(?is)[^a-z].*|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[\\d\\W]+");

  /** Where semicolons separate cells, what follows one begins a cell. */
  private static final Pattern FORMULA_AFTER_SEMICOLON = Pattern.compile(";(?=[\\s\"]*[=+@-])");

  private final String day;
  private final Map<Long, Arrival> arrivals = new LinkedHashMap<>();
  private final Map<Long, Event> latest = new HashMap<>();
  private final Map<Long, Event.Filled> fills = new LinkedHashMap<>();
  private final Map<Long, Fill> amended = new HashMap<>();

  /** An order's first event of the day, and for a rejected one the order that was asked for. */
  private record Arrival(long time, String clOrdId, Command.@Nullable NewOrder rejected) {}

  public Export(RecordedDay day) {
    this.day = day.name();
    day.read(opening -> {}, entry -> entry.events().forEach(event -> note(entry.command(), event)));
  }

  /** A row an order, as it stands at the end of the records. Rejected orders are included. */
  public Stream<String> orders() {
    return arrivals.entrySet().stream().map(order -> order(order.getKey(), order.getValue()));
  }

  /** A row for each member's side of a trade, after any bust or correction. */
  public Stream<String> trades() {
    return fills.values().stream().map(this::trade);
  }

  private void note(Command command, Event event) {
    long time = event.cause().time();
    if (event instanceof Event.Rejected rejected && !rejected.repeated()) {
      Command.NewOrder asked = command instanceof Command.NewOrder order ? order : null;
      arrivals.put(event.cause().number(), new Arrival(time, rejected.request().clOrdId(), asked));
      latest.put(event.cause().number(), event);
    } else if (event instanceof Event.OrderEvent changed && !(event instanceof Event.ChildClosed)) {
      OrderState order = changed.order();
      arrivals.putIfAbsent(order.id(), new Arrival(time, order.clOrdId(), null));
      latest.put(order.id(), event);
    }
    if (event instanceof Event.Filled filled) {
      fills.put(filled.fill().execId(), filled);
    } else if (event instanceof Event.FillAmended change) {
      amended.put(change.before().execId(), change.after());
    }
  }

  private String order(long id, Arrival arrival) {
    Event event = requireNonNull(latest.get(id));
    String first = text(arrival.clOrdId());
    String middle;
    if (event instanceof Event.OrderEvent changed) {
      OrderState order = changed.order();
      middle =
          row(
              text(order.owner().session()),
              text(order.clOrdId()),
              first,
              text(order.symbol()),
              terms(order.marking(), order.quantity(), order.limit(), order.instructions()),
              Wording.word(order.status()),
              order.filled(),
              price(order.averagePrice()),
              order.leaves(),
              order.cancelled());
    } else {
      Event.Rejected rejected = (Event.Rejected) event;
      Command.NewOrder asked = arrival.rejected();
      middle =
          row(
              text(rejected.request().owner().session()),
              first,
              first,
              text(rejected.symbol()),
              asked == null
                  ? ",,,"
                  : terms(asked.marking(), asked.quantity(), asked.limit(), asked.instructions()),
              "rejected,0,,0,0");
    }
    return row(day, Wording.time(arrival.time()), id, middle, rule(event), text(event.sentence()));
  }

  private String trade(Event.Filled event) {
    OrderState order = event.order();
    Fill fill = amended.getOrDefault(event.fill().execId(), event.fill());
    String change = fill.size() == 0 ? "busted" : "corrected";
    return row(
        day,
        Wording.time(event.cause().time()),
        fill.tradeId(),
        fill.execId(),
        order.id(),
        text(order.owner().session()),
        text(order.clOrdId()),
        text(order.symbol()),
        Wording.word(order.marking()),
        fill.size(),
        price(fill.price()),
        Wording.word(fill.liquidity()),
        text(fill.venue()),
        Prices.format(fill.fee()),
        amended.containsKey(fill.execId()) ? change : "standing",
        rule(event));
  }

  private static String terms(Marking marking, int quantity, long limit, Instructions terms) {
    return row(Wording.word(marking), quantity, price(limit), text(Wording.instructions(terms)));
  }

  private static String rule(Event event) {
    return Objects.toString(event.cause().reason().rule(), "");
  }

  private static String price(long price) {
    return price == Prices.NONE ? "" : Prices.format(price);
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
  }

  /** A quoted cell, with an apostrophe before anything that a spreadsheet would act on. */
  static String text(String value) {
    String cell = FORMULA_AFTER_SEMICOLON.matcher(Wording.printable(value)).replaceAll(";'");
    String guard = CONVERTED.matcher(cell).matches() ? "'" : "";
    return cell.isEmpty() ? "" : '"' + guard + cell.replace("\"", "\"\"") + '"';
  }
}
