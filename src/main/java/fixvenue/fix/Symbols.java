package fixvenue.fix;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Series;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tags that name an instrument, to and from its symbol: a ticker or a compact OSI symbol. */
public final class Symbols {
  public static final String OPTION = "OPT";

  private static final Set<String> EQUITY_TYPES = Set.of("", "CS", "PS", "ETF", "MF", "NONE");
  private static final Pattern MONTH = Pattern.compile("(20\\d\\d)(0[1-9]|1[0-2])(\\d\\d)?");
  private static final int SHORTEST_OSI = 16;
  private static final int LONGEST_SYMBOL = 32;
  private static final long STRIKE_UNIT = Prices.DOLLAR / 1000;
  private static final long STRIKE_CEILING = 100_000 * Prices.DOLLAR;

  private Symbols() {}

  /** Reads any version's way of naming an option, whatever the message's own version. */
  public static String read(FixMessage message) {
    String root = message.text(Tags.SYMBOL);
    String suffix = message.get(Tags.SYMBOL_SFX, "");
    root = suffix.isEmpty() ? root : root + "." + suffix;
    if (root.length() > LONGEST_SYMBOL) {
      throw message.bad(Tags.SYMBOL, "is longer than " + LONGEST_SYMBOL + " characters");
    }
    String type = message.get(Tags.SECURITY_TYPE, "");
    boolean dated = message.has(Tags.MATURITY_MONTH_YEAR) || message.has(Tags.MATURITY_DATE);
    if (type.equals(OPTION)
        || (type.isEmpty() && (hasOptionTerms(message) || hasOptionCfi(message)))) {
      Series named = series(root);
      if (named == null) {
        return readSeries(message, root).symbol();
      }
      checkTerms(message, named);
      return root;
    }
    if (!EQUITY_TYPES.contains(type)) {
      throw message.bad(Tags.SECURITY_TYPE, "is not traded here; use CS or OPT");
    }
    if (dated) {
      throw message.bad(Tags.SECURITY_TYPE, "contradicts the option's expiry date");
    }
    Series named = series(root);
    if (named != null) {
      checkTerms(message, named);
    }
    return root;
  }

  /** Writes the tags in the order that the version's repeating groups require. */
  public static void write(FixWriter out, String symbol, FixVersion version) {
    Series series = series(symbol);
    if (series == null) {
      out.text(Tags.SYMBOL, symbol);
      return;
    }
    LocalDate expiry = series.expiry();
    out.text(Tags.SYMBOL, series.root())
        .text(Tags.SECURITY_TYPE, OPTION)
        .number(Tags.MATURITY_MONTH_YEAR, expiry.getYear() * 100L + expiry.getMonthValue());
    if (version == FixVersion.FIX42) {
      int day = expiry.getDayOfMonth();
      out.text(Tags.MATURITY_DAY, (day < 10 ? "0" : "") + day);
    } else {
      out.date(Tags.MATURITY_DATE, expiry);
    }
    char putOrCall = series.call() ? '1' : '0';
    if (version == FixVersion.FIX50SP2) {
      out.decimal(Tags.STRIKE_PRICE, series.strike()).character(Tags.PUT_OR_CALL, putOrCall);
    } else {
      out.character(Tags.PUT_OR_CALL, putOrCall).decimal(Tags.STRIKE_PRICE, series.strike());
    }
  }

  private static @Nullable Series series(String symbol) {
    return symbol.length() < SHORTEST_OSI ? null : Series.parse(symbol);
  }

  public static boolean isOption(String symbol) {
    return series(symbol) != null;
  }

  /** Whether a message has any part of an option's expiry, kind or strike. */
  public static boolean hasOptionTerms(FixMessage message) {
    return message.has(Tags.MATURITY_MONTH_YEAR)
        || message.has(Tags.MATURITY_DATE)
        || message.has(Tags.MATURITY_DAY)
        || message.has(Tags.PUT_OR_CALL)
        || message.has(Tags.STRIKE_PRICE);
  }

  /** For a series that is already known: whatever parts of it the message gives must agree. */
  public static void checkTerms(FixMessage message, Series series) {
    String date = series.expiry().format(DateTimeFormatter.BASIC_ISO_DATE);
    int day = series.expiry().getDayOfMonth();
    int tag = 0;
    if (!date.startsWith(message.get(Tags.MATURITY_MONTH_YEAR, ""))) {
      tag = Tags.MATURITY_MONTH_YEAR;
    } else if (!date.startsWith(message.get(Tags.MATURITY_DATE, ""))) {
      tag = Tags.MATURITY_DATE;
    } else if (message.whole(Tags.MATURITY_DAY, day) != day) {
      tag = Tags.MATURITY_DAY;
    } else if (message.has(Tags.STRIKE_PRICE)
        && message.decimal(Tags.STRIKE_PRICE) != series.strike()) {
      tag = Tags.STRIKE_PRICE;
    } else if ((message.has(Tags.PUT_OR_CALL) || hasOptionCfi(message))
        && readCall(message) != series.call()) {
      tag = message.has(Tags.PUT_OR_CALL) ? Tags.PUT_OR_CALL : Tags.CFI_CODE;
    }
    if (tag != 0) {
      throw message.bad(tag, "contradicts the series, " + series.symbol());
    }
  }

  private static Series readSeries(FixMessage message, String root) {
    LocalDate expiry = readExpiry(message);
    boolean call = readCall(message);
    long strike = message.decimal(Tags.STRIKE_PRICE);
    if (strike <= 0 || strike >= STRIKE_CEILING || strike % STRIKE_UNIT != 0) {
      throw message.bad(Tags.STRIKE_PRICE, "is not from 0.001 to 99999.999, in thousandths");
    }
    Series series = new Series(root, expiry, call, strike);
    if (!series.hasSymbol()) {
      throw message.bad(Tags.SYMBOL, "is not an option root of up to 6 capitals and digits");
    }
    return series;
  }

  private static boolean readCall(FixMessage message) {
    if (!message.has(Tags.PUT_OR_CALL) && hasOptionCfi(message)) {
      return message.text(Tags.CFI_CODE).startsWith("OC");
    }
    return message.choice(Tags.PUT_OR_CALL, "01") == '1';
  }

  private static boolean hasOptionCfi(FixMessage message) {
    String cfi = message.get(Tags.CFI_CODE, "");
    return cfi.startsWith("OC") || cfi.startsWith("OP");
  }

  /** Tags 541, 200 and 205 may each give a part of the date, and must agree. */
  private static LocalDate readExpiry(FixMessage message) {
    int source = message.has(Tags.MATURITY_DATE) ? Tags.MATURITY_DATE : Tags.MATURITY_MONTH_YEAR;
    String date = message.text(source);
    Matcher parts = MONTH.matcher(date);
    if (!parts.matches() || (source == Tags.MATURITY_DATE && parts.group(3) == null)) {
      String form = source == Tags.MATURITY_DATE ? "YYYYMMDD" : "YYYYMM";
      throw message.bad(source, "is not " + form + " in the years 2000 to 2099");
    }
    if (!date.startsWith(message.get(Tags.MATURITY_MONTH_YEAR, ""))) {
      throw message.bad(Tags.MATURITY_MONTH_YEAR, "contradicts the expiry date, " + date);
    }
    YearMonth month =
        YearMonth.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    boolean whole = parts.group(3) != null;
    int day = whole ? Integer.parseInt(parts.group(3)) : message.whole(Tags.MATURITY_DAY);
    if (!month.isValidDay(day)) {
      throw message.bad(whole ? source : Tags.MATURITY_DAY, "is not a day of " + month);
    }
    if (message.whole(Tags.MATURITY_DAY, day) != day) {
      throw message.bad(Tags.MATURITY_DAY, "contradicts the expiry date, " + date);
    }
    return month.atDay(day);
  }
}
