package fixvenue.gateway.feed;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.DepthChanges;
import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One request's view of one symbol: what it was last sent, and so what is news to it. */
final class BookWatch {
  /** In tag 207, asks for the NBBO and every market's trades, not for our book. */
  static final String NBBO = "NBBO";

  static final char NEW = '0';
  static final char CHANGE = '1';
  static final char DELETE = '2';

  static final char TRADE = '2';

  private final BookRequest request;
  private final String symbol;
  private final boolean national;
  private final SentDepth bids = new SentDepth(Side.BUY);
  private final SentDepth asks = new SentDepth(Side.SELL);

  BookWatch(BookRequest request, String symbol, boolean national) {
    this.request = request;
    this.symbol = symbol;
    this.national = national;
  }

  boolean isOf(String session) {
    return request.from().session().equals(session);
  }

  boolean isNational() {
    return national;
  }

  /** Sends the whole picture, with any trades since the last message. */
  void snapshot(ExchangeView market, List<Print> prints) {
    List<Entry> entries = new ArrayList<>();
    for (Side side : Side.values()) {
      catchUp(market, side, (action, level) -> {});
      sent(side).levels().forEach(level -> entries.add(new Entry(NEW, type(side), 0, level)));
    }
    trades(prints).filter(trade -> trade.action() == NEW).forEach(entries::add);
    FixWriter out = request.from().start(MsgTypes.SNAPSHOT).text(Tags.MD_REQ_ID, request.id());
    writeInstrument(out);
    out.number(Tags.NO_MD_ENTRIES, entries.size());
    for (Entry entry : entries) {
      out.character(Tags.MD_ENTRY_TYPE, entry.type())
          .decimal(Tags.MD_ENTRY_PX, entry.level().price())
          .number(Tags.MD_ENTRY_SIZE, entry.level().size());
    }
    request.from().send(out);
  }

  /** Sends what has changed, if anything has. */
  void update(ExchangeView market, List<Print> prints) {
    List<Entry> entries = new ArrayList<>(trades(prints).toList());
    for (Side side : Side.values()) {
      catchUp(
          market, side, (action, level) -> entries.add(new Entry(action, type(side), 0, level)));
    }
    if (entries.isEmpty()) {
      return;
    }
    if (request.incremental()) {
      sendChanges(entries);
    } else {
      snapshot(market, prints);
    }
  }

  private void sendChanges(List<Entry> entries) {
    // A client that holds a fixed depth must make room before it adds.
    entries.sort(Comparator.comparing(entry -> entry.type() != TRADE && entry.action() != DELETE));
    FixWriter out = request.from().start(MsgTypes.INCREMENTAL_REFRESH);
    out.text(Tags.MD_REQ_ID, request.id()).number(Tags.NO_MD_ENTRIES, entries.size());
    for (Entry entry : entries) {
      out.character(Tags.MD_UPDATE_ACTION, entry.action())
          .character(Tags.MD_ENTRY_TYPE, entry.type());
      if (entry.type() == TRADE) {
        out.number(Tags.MD_ENTRY_ID, entry.id());
      }
      writeInstrument(out);
      out.decimal(Tags.MD_ENTRY_PX, entry.level().price())
          .number(Tags.MD_ENTRY_SIZE, entry.level().size());
    }
    request.from().send(out);
  }

  /** Brings one side up to date. At full depth, only the prices that have changed are read. */
  private void catchUp(ExchangeView market, Side side, SentDepth.Differences differences) {
    SentDepth depth = sent(side);
    if (!request.wants(type(side))) {
      return;
    }
    if (national) {
      depth.replace(nationalBest(market, side), differences);
      return;
    }
    if (request.levels() == BookRequest.EVERY_LEVEL) {
      DepthChanges changes = market.depthSince(symbol, side, depth.version);
      depth.version = changes.version();
      if (changes.levels() != null) {
        depth.amend(changes.levels(), differences);
        return;
      }
    }
    depth.replace(market.depth(symbol, side, request.levels()), differences);
  }

  private SentDepth sent(Side side) {
    return side == Side.BUY ? bids : asks;
  }

  private Stream<Entry> trades(List<Print> prints) {
    return prints.stream()
        .filter(print -> request.wants(TRADE) && (national || !print.away()))
        .map(
            print ->
                new Entry(
                    print.action(), TRADE, print.id(), new Level(print.price(), print.size())));
  }

  private List<Level> nationalBest(ExchangeView market, Side side) {
    Level best = market.nationalBest(symbol, side);
    return best.price() == Prices.NONE ? List.of() : List.of(best);
  }

  private void writeInstrument(FixWriter out) {
    Symbols.write(out, symbol, request.from().version());
    out.text(Tags.SECURITY_EXCHANGE, national ? NBBO : "");
  }

  private static char type(Side side) {
    return side == Side.BUY ? '0' : '1';
  }

  private record Entry(char action, char type, long id, Level level) {}
}
