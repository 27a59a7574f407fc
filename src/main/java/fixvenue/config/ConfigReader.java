package fixvenue.config;

import fixvenue.core.market.Instrument;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Schedule;
import fixvenue.core.message.Rulebook;
import fixvenue.engine.EngineSettings;
import fixvenue.gateway.GatewaySettings;
import fixvenue.gateway.MemberSettings;
import fixvenue.session.AcceptorSettings;
import fixvenue.session.SessionLimits;
import fixvenue.text.TextFile;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Maps a file, laid over the built-in default, onto each package's settings. */
final class ConfigReader {
  /** What messages call the built-in default. */
  static final String BUILT_IN = "the default configuration";

  private static final Value DEFAULT = Yaml.parse(BUILT_IN, Config.defaultText());
  private static final Path DEFAULT_DATA = Path.of("data");
  private static final int KIB = 1024;
  private static final int GIB = 1 << 30;

  private ConfigReader() {}

  /** Paths in the file are relative to {@code folder}. */
  static Config read(TextFile file, Path folder) {
    return Yaml.read(file, root -> config(root.over(DEFAULT), folder));
  }

  private static Config config(Value root, Path folder) {
    root.keys(
        "compId",
        "journal",
        "fix",
        "http",
        "sessionDefaults",
        "sessions",
        "hours",
        "fees",
        "away",
        "routingTables",
        "instruments",
        "limits");
    Value limits =
        root.get("limits")
            .keys(
                "messageBytes",
                "logonTimeoutMs",
                "connections",
                "sessions",
                "gapBytes",
                "backlogBytes",
                "clockSkewMs",
                "subscriptions",
                "httpBodyBytes",
                "httpUploadBytes");
    Access access = new Access(root, folder);
    AcceptorSettings fix = access.fix();
    HttpSettings http =
        access.http(
            limits.get("httpBodyBytes").integer(KIB, GIB),
            limits.get("httpUploadBytes").integer(KIB, GIB));
    AwayReader away = new AwayReader(root.get("away"), fix.compId());
    List<Instrument> instruments = instruments(root.get("instruments"), away);
    Value fees = root.get("fees").keys("equity", "option");
    return new Config(
        engine(root.get("journal"), folder),
        fix,
        http,
        sessionLimits(limits),
        root.get("fix").get("messageLogs").bool(),
        gateway(root, limits.get("subscriptions").integer(0, Integer.MAX_VALUE)),
        new Rulebook(
            schedule(root.get("hours")),
            fees(fees.get("equity")),
            fees(fees.get("option")),
            away.venues(),
            away.tables(root.get("routingTables"))),
        instruments,
        away.street(),
        away.letters());
  }

  private static EngineSettings engine(Value journal, Path folder) {
    journal.keys("data", "sync", "snapshotEveryBytes");
    return new EngineSettings(
        journal.get("data").or(DEFAULT_DATA, data -> data.path(folder)),
        journal.get("sync").bool(),
        journal.get("snapshotEveryBytes").whole(KIB, 1L << 40));
  }

  private static SessionLimits sessionLimits(Value limits) {
    return new SessionLimits(
        limits.get("messageBytes").integer(KIB, 16 * KIB * KIB),
        limits.get("logonTimeoutMs").millis(1),
        limits.get("connections").integer(1, Integer.MAX_VALUE),
        limits.get("sessions").integer(1, Integer.MAX_VALUE),
        limits.get("gapBytes").whole(KIB, 1L << 40),
        limits.get("backlogBytes").whole(KIB, 1L << 40),
        limits.get("clockSkewMs").millis(0));
  }

  private static GatewaySettings gateway(Value root, int subscriptions) {
    Value common = root.get("sessionDefaults").keys(SessionKeys.ALL);
    MemberSettings defaults = SessionKeys.apply(MemberSettings.DEFAULT, common::get);
    Map<String, MemberSettings> sessions = new LinkedHashMap<>();
    for (Value session : root.get("sessions").items()) {
      sessions.put(session.get("compId").text(), SessionKeys.apply(defaults, session::get));
    }
    return new GatewaySettings(defaults, Collections.unmodifiableMap(sessions), subscriptions);
  }

  private static List<Instrument> instruments(Value list, AwayReader away) {
    Map<String, Instrument> instruments = new LinkedHashMap<>();
    for (Value item : list.items()) {
      item.keys("symbol", "type", "priorClose", "roundLot", "ticks", "away");
      Instrument instrument = Instruments.read(item.get("symbol"), item::get);
      if (instruments.put(instrument.symbol(), instrument) != null) {
        throw item.get("symbol").fault(instrument.symbol() + " is listed twice");
      }
      item.get("away").items().forEach(book -> away.addBook(instrument, book));
    }
    return List.copyOf(instruments.values());
  }

  private static Schedule schedule(Value hours) {
    hours.keys("alwaysOpen", "preOpening", "open", "close", "end", "holidays");
    List<Value> changes = Stream.of("preOpening", "open", "close", "end").map(hours::get).toList();
    List<LocalTime> times = changes.stream().map(ConfigReader::time).toList();
    for (int i = 1; i < times.size(); i++) {
      if (!times.get(i).isAfter(times.get(i - 1))) {
        Value culprit =
            changes.get(i).file().equals(BUILT_IN) ? changes.get(i - 1) : changes.get(i);
        throw culprit.fault(
            "preOpening, open, close and end must follow each other, but are " + times);
      }
    }
    return new Schedule(
        hours.get("alwaysOpen").bool(),
        times.get(0),
        times.get(1),
        times.get(2),
        times.get(3),
        hours.get("holidays").items().stream()
            .map(day -> day.temporal(LocalDate::parse, "a date such as 2030-01-21"))
            .toList());
  }

  private static LocalTime time(Value time) {
    return time.temporal(
        text -> LocalTime.parse(text.replaceFirst("^\\d:", "0$0")), "a time such as 09:30");
  }

  private static Rulebook.Fees fees(Value fees) {
    fees.keys("added", "removed", "routed");
    long most = 1000 * Prices.DOLLAR;
    return new Rulebook.Fees(
        fees.get("added").money(-most, most),
        fees.get("removed").money(-most, most),
        fees.get("routed").money(-most, most));
  }
}
