package fixvenue.gateway.feed;

import fixvenue.core.ExchangeView;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import java.util.List;
import java.util.function.Supplier;

/** The listed instruments: a SecurityList, or in any version a SecurityDefinition for each. */
final class SecurityLists {
  /** Keeps a fragment far below the 64 KiB at which clients tend to stop. */
  private static final int FRAGMENT = 100;

  private static final int VALID = 0;
  private static final int UNSUPPORTED = 1;
  private static final int NONE_FOUND = 2;

  private static final int ACCEPTED = 1;
  private static final int LIST_RETURNED = 4;
  private static final int REJECTED = 5;
  private static final int NO_MATCH = 6;

  private final Supplier<ExchangeView> market;

  SecurityLists(Supplier<ExchangeView> market) {
    this.market = market;
  }

  void list(Subscriber from, FixMessage request) {
    String id = Feed.requestId(request, Tags.SECURITY_REQ_ID);
    List<String> symbols;
    try {
      char type = request.choice(Tags.SECURITY_LIST_REQUEST_TYPE, "014");
      symbols =
          type == '0' ? named(request) : all(type == '1' ? request.text(Tags.SECURITY_TYPE) : "");
    } catch (BadFieldException e) {
      from.send(
          start(from, MsgTypes.SECURITY_LIST, id, 1)
              .number(Tags.SECURITY_REQUEST_RESULT, UNSUPPORTED));
      return;
    }
    int sent = 0;
    do {
      List<String> fragment = symbols.subList(sent, Math.min(symbols.size(), sent + FRAGMENT));
      FixWriter out = start(from, MsgTypes.SECURITY_LIST, id, sent / FRAGMENT + 1);
      sent += fragment.size();
      out.number(Tags.SECURITY_REQUEST_RESULT, symbols.isEmpty() ? NONE_FOUND : VALID)
          .number(Tags.TOTAL_NUM_SECURITIES, symbols.size())
          .flag(Tags.LAST_FRAGMENT, sent == symbols.size());
      if (!fragment.isEmpty()) {
        out.number(Tags.NO_RELATED_SYM, fragment.size());
        fragment.forEach(symbol -> Symbols.write(out, symbol, from.version()));
      }
      from.send(out);
    } while (sent < symbols.size());
  }

  void define(Subscriber from, FixMessage request) {
    String id = Feed.requestId(request, Tags.SECURITY_REQ_ID);
    boolean list;
    List<String> symbols;
    try {
      list = request.choice(Tags.SECURITY_REQUEST_TYPE, "013") == '3';
      symbols = list ? all(request.get(Tags.SECURITY_TYPE, "")) : named(request);
    } catch (BadFieldException e) {
      from.send(nothingDefined(from, id, REJECTED, e.text()));
      return;
    }
    if (symbols.isEmpty()) {
      from.send(nothingDefined(from, id, NO_MATCH, "no such instrument is listed"));
    }
    for (int i = 0; i < symbols.size(); i++) {
      FixWriter out = definition(from, id, i + 1, list ? LIST_RETURNED : ACCEPTED, symbols.size());
      Symbols.write(out, symbols.get(i), from.version());
      from.send(out);
    }
  }

  private static FixWriter nothingDefined(Subscriber to, String id, int response, String why) {
    // The stock FIX 4.4 dictionary wants a symbol even here.
    return definition(to, id, 1, response, 0).text(Tags.SYMBOL, "[N/A]").text(Tags.TEXT, why);
  }

  private static FixWriter definition(
      Subscriber to, String id, int number, int response, int total) {
    FixWriter out =
        start(to, MsgTypes.SECURITY_DEFINITION, id, number)
            .number(Tags.SECURITY_RESPONSE_TYPE, response);
    return to.version() == FixVersion.FIX42 ? out.number(Tags.TOTAL_NUM_SECURITIES, total) : out;
  }

  private static FixWriter start(Subscriber to, String type, String id, int number) {
    return to.start(type)
        .text(Tags.SECURITY_REQ_ID, id)
        .text(Tags.SECURITY_RESPONSE_ID, id + "-" + number);
  }

  private List<String> named(FixMessage request) {
    String symbol = Symbols.read(request);
    return market.get().instrument(symbol) == null ? List.of() : List.of(symbol);
  }

  /** {@code type} is a value of tag 167, or empty for any. */
  private List<String> all(String type) {
    return market.get().instruments().stream()
        .map(InstrumentState::instrument)
        .filter(
            each ->
                type.isEmpty()
                    || type.equals(each.assetClass() == AssetClass.OPTION ? Symbols.OPTION : "CS"))
        .map(Instrument::symbol)
        .sorted()
        .toList();
  }
}
