package fixvenue.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.away.AwaySettings;
import fixvenue.away.Peer;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Schedule;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Strategy;
import fixvenue.engine.EngineSettings;
import fixvenue.gateway.GatewaySettings;
import fixvenue.session.AcceptorSettings;
import fixvenue.session.SessionLimits;
import fixvenue.simulator.BookLevel;
import fixvenue.simulator.SimulatedBook;
import fixvenue.street.StreetSettings;
import fixvenue.text.BadFileException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConfigTest {
  private static final String HASH = "pbkdf2-sha512:1:" + "0".repeat(32) + ":" + "0".repeat(64);
  private static final String SAMPLE =
      """
      fix:
        port: 1234
      sessionDefaults:
        sliding: opt-out
      instruments:
        - symbol: ON
          priorClose: 70.10
          away:
            - venue: ARCA
              bids: [500+300@70.09]
      """;

  @TempDir Path folder;

  @Test
  void theDefaultIsOpenToAnybodyOnLoopback() {
    Config config = Config.defaults();

    assertThat(config.fix()).isEqualTo(AcceptorSettings.onLoopback(9878));
    assertThat(config.http().host() + ":" + config.http().port()).isEqualTo("127.0.0.1:8080");
    assertThat(config.engine()).isEqualTo(new EngineSettings(Path.of("data"), true));
    assertThat(config.venuesByLetter())
        .isEqualTo(
            Map.of(
                'N', "INET", 'A', "ARCA", 'Y', "NYSE", 'G', "EDGX", 'W', "CBOE", 'E', "ISE", 'X',
                "PHLX"));
  }

  @Test
  void theDefaultFileAgreesWithEachPackagesOwnDefaults() {
    Config config = Config.defaults();

    assertThat(config.limits()).isEqualTo(SessionLimits.DEFAULT);
    assertThat(config.gateway()).isEqualTo(GatewaySettings.DEFAULT);
    assertThat(config.street().links()).isEqualTo(AwaySettings.DEFAULT);
    assertThat(config.rulebook().schedule()).isEqualTo(Schedule.DEFAULT);
  }

  @Test
  void aFileChangesOnlyWhatItNamesAndReplacesLists() {
    Config config = Config.parse("f", SAMPLE + "fees: {equity: {added: 0}}");

    assertThat(config.fix()).isEqualTo(AcceptorSettings.onLoopback(1234));
    assertThat(config.rulebook().equityFees()).isEqualTo(new Rulebook.Fees(0, 2500, 2900));
    assertThat(config.instruments()).containsExactly(Instrument.equity("ON", 70_100_000));
    assertThat(config.street().venues().get(1).books())
        .isEqualTo(
            Map.of(
                "ON", new SimulatedBook(List.of(new BookLevel(70_090_000, 500, 300)), List.of())));
  }

  @Test
  void aSessionInheritsTheSessionDefaults() {
    Config config =
        Config.parse("f", SAMPLE + "sessions: [{compId: COPY, dropCopy: all, dropCopyOf: [A, B]}]");

    assertThat(config.gateway().of("COPY").toMap())
        .containsEntry("sliding", "opt-out")
        .containsEntry("dropCopyOf", "A,B");
  }

  @Test
  void ownVenuesDoNotUpsetTheSampleInstruments() {
    Config config =
        Config.parse(
            "f",
            "away: {venues: [{name: MINE, market: equity, port: 9900}]}\nroutingTables: {equity: {2: [MINE]}}");

    assertThat(config.street().venues())
        .containsExactly(
            new StreetSettings.Venue(
                "MINE", AssetClass.EQUITY, new Peer("127.0.0.1", 9900, "VENUE", "MINE"), Map.of()));
    assertThat(config.rulebook().tables())
        .containsExactly(
            new Rulebook.Table(AssetClass.EQUITY, Strategy.PARALLEL_2D, List.of("MINE")));
  }

  @Test
  void aSectionWithNothingInItChangesNothing() {
    assertThat(Config.parse("f", "fix:\n  # port: 1\nsessions:\nroutingTables:\n"))
        .isEqualTo(Config.defaults());
  }

  @Test
  void aPathIsRelativeToItsFile() throws IOException {
    Path file = Files.writeString(folder.resolve("venue.yaml"), "journal: {data: state}");

    assertThat(Config.read(file).engine().data()).isEqualTo(folder.resolve("state"));
    assertThatThrownBy(() -> Config.read(file, 10))
        .hasMessageContaining("larger than the limit of 10 bytes");
  }

  static Stream<byte[]> savedForms() {
    return Stream.concat(
        Stream.of("UTF-8", "UTF-16LE", "UTF-16BE")
            .map(name -> ("\ufeff" + SAMPLE).getBytes(Charset.forName(name))),
        Stream.of(
                SAMPLE.replace("\n", " \t\r\n\r\n"),
                SAMPLE.replace("  ", "\t"),
                SAMPLE.replace("    ", "\t"),
                SAMPLE.replace(": ", ":\t"),
                SAMPLE.toUpperCase(Locale.ROOT),
                SAMPLE.replace("priorClose", "prior_close").replace("opt-out", "OptOut"))
            .map(text -> text.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aFileReadsTheSameHoweverItWasSaved(byte[] bytes) throws IOException {
    assertThat(Config.read(Files.write(folder.resolve("venue.yaml"), bytes)))
        .isEqualTo(Config.parse("f", SAMPLE));
  }

  @Test
  void aFileWhoseMeaningDependsOnTheWidthOfATabIsRefused() {
    assertThatThrownBy(() -> Config.parse("f", "journal:\n\tdata: my\tstate"))
        .hasMessage("f:2: the meaning depends on how wide a tab is; indent with spaces");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fix:~  prot: 1 | f:2: fix.prot: unknown key; the keys are host, port
          ~~colour: red | f:3: colour: unknown key
          fix:~  port: 70000 | f:2: fix.port: expected a whole number from 0 to 65535, but found "70000"
          fix: 9878 | f:1: fix: expected keys with values
          fix:~  port: 1~  PORT: 2 | f:3: fix.PORT: the key is given twice
          fix:~  port: | f:2: fix.port: expected a whole number from 0 to 65535, but found nothing
          http:~  token: | f:2: http.token: expected text, but found nothing
          just words | f:1: expected keys with values
          compId: "open~~~ | f:1: not YAML
          fix:~  port: 1~ host: x | f:3: not YAML
          compId: A~---~compId: B | f:1: not YAML: expected a single document
          sessions: &a [*a] | f:1: sessions[0][0]
          journal:~  sync: maybe | f:2: journal.sync: expected true or false
          hours:~  open: 17:30 | f:2: hours.open: preOpening, open, close and end must follow
          hours:~  holidays:~    - 01/02/2030 | f:3: hours.holidays[0]: expected a date such as
          fees:~  option:~    added: 1,5 | f:3: fees.option.added: expected a decimal
          sessions:~- compId: A~  profile: hard | f:3: sessions[0].profile: 'hard' is not one of lenient, strict
          sessions:~- compId: A~- compId: A | f:3: sessions[1].compId: A is listed twice
          sessions:~- member: A | f:2: sessions[0].compId: expected
          sessions:~- {compId: A, certificateName: a} | f:2: sessions[0].certificateName: a certificate can be checked only
          fix:~  tls: {keyStore: none.p12} | f:2: fix.tls.keyStore: there is no file
          instruments:~- symbol: A~- symbol: A | f:3: instruments[1].symbol: A is listed twice
          instruments:~- symbol: A~  away: [{venue: CBOE}] | f:3: instruments[0].away[0].venue: expected one of the equity venues
          instruments:~- symbol: A~  away: [{venue: INET, bids: 1@1.001}] | f:3: instruments[0].away[0].bids: 1.001 is not on a tick
          away:~  venues: [{name: A, market: equity, letter: R}] | f:2: away.venues[0].letter: expected a capital letter other than
          away:~  venues: [{name: A, market: equity, host: h}] | f:2: away.venues[0].port: expected a whole number
          routingTables:~  equity:~    D: [INET, INET] | f:3: routingTables.equity.D[1]: INET is in the table twice
          """)
  void aMistakeNamesItsFileLineAndKey(String lines, String message) {
    assertThatThrownBy(() -> Config.parse("f", lines.replace('~', '\n')))
        .isInstanceOf(BadFileException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fix: {host: 0.0.0.0} | no session is listed
          http: {host: '::', token: HASH} | no session is listed
          fix: {host: 0.0.0.0}~sessions: [{compId: A}] | the session A has no password
          fix: {host: 0.0.0.0}~sessions: [{compId: A, password: HASH}] | there is no http.token
          fix: {host: 0.0.0.0, anyCompId: true}~sessions: [{compId: A, password: HASH}] | fix.anyCompId is true
          """)
  void listeningBeyondLoopbackNeedsEveryGuard(String lines, String lack) {
    assertThatThrownBy(() -> Config.parse("f", lines.replace('~', '\n').replace("HASH", HASH)))
        .hasMessageStartingWith("f:1:")
        .hasMessageContaining("beyond loopback")
        .hasMessageEndingWith(lack);
  }

  @Test
  void beyondLoopbackOnlyListedSessionsMayLogOn() {
    String text =
        "fix: {host: 0.0.0.0}\nhttp: {token: HASH}\nsessions: [{compId: A, password: HASH}]";

    assertThat(Config.parse("f", text.replace("HASH", HASH)).fix().anyCompId()).isFalse();
  }

  @Test
  void aPlainPasswordIsRefusedWithoutBeingRepeated() {
    assertThatThrownBy(() -> Config.parse("f", "sessions: [{compId: A, password: hunter2}]"))
        .hasMessageContaining("hash-password")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aDamagedFileGivesAConfigOrAClearError() {
    SplittableRandom random = new SplittableRandom(7);
    String noise = "[]{}:,-&*!|>'\"%@ \n\t0a?\u0007";
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      StringBuilder text = new StringBuilder(SAMPLE);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
      }
      try {
        Config.parse("f", text.toString());
      } catch (BadFileException clear) {
        assertThat(clear.getMessage()).as(text.toString()).matches("f:\\d+: .+");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 599);
  }
}
