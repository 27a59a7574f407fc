package fixvenue.script;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.config.Config;
import fixvenue.fix.FixVersion;
import fixvenue.script.stage.Door;
import fixvenue.script.stage.Target;
import fixvenue.script.stage.Transport;
import fixvenue.script.syntax.Scenario;
import fixvenue.script.syntax.Scripts;
import fixvenue.session.KeyStores;
import fixvenue.session.Passwords;
import fixvenue.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnVenueTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Scenario ORDER =
      Scripts.parse(new TextFile("t.fix", "instrument ABC\nSTREET >> buy a 100@10"), Path.of(""))
          .get(0);
  private static Config guarded;

  @BeforeAll
  static void configure(@TempDir Path folder) throws Exception {
    KeyStores.make(folder.resolve("v.p12"), "venue");
    String yaml =
        """
        fix: {anyCompId: false, tls: {keyStore: v.p12, keyStorePassword: %s}}
        http: {token: "%s"}
        sessions: [{compId: FIRM}]
        """;
    Path file =
        Files.writeString(
            folder.resolve("v.yaml"), yaml.formatted(KeyStores.PASSWORD, Passwords.hash("secret")));
    guarded = Config.read(file).onFreePorts().inMemory();
  }

  @Test
  void aPlayedMemberIsLetThroughTlsAndPasswordsButAnUnknownCertificateIsNotTrusted() {
    try (OwnVenue venue = OwnVenue.open(guarded, Set.of("STREET"), "secret")) {
      Target target = venue.target(PATIENCE);
      Result result = run(target);
      assertThat(result.verdict()).as(result.detail()).isEqualTo(Verdict.PASSED);
      assertThat(result.messages().get(0).toString()).contains("|554=***|");

      Door wary =
          new Door(
              Door.LOOPBACK,
              target.door().port(),
              "VENUE",
              Transport.TLS,
              target.door().password());
      assertThat(run(new Target(wary, venue.api(), true, Map.of(), PATIENCE)).detail())
          .contains("cannot connect");
    }
  }

  private static Result run(Target target) {
    try (Runner runner = Runner.against(target)) {
      return runner.run(ORDER, FixVersion.FIX44);
    }
  }
}
