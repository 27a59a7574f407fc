package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.paritytrading.philadelphia.FIXVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the data folder, taken while the venue runs, is what a crash would leave. */
@Timeout(RunningGateway.PATIENCE_SECONDS)
class CrashSurvivalTest {
  private static final String BUY = "|55=ABC|54=1|38=100|40=2|44=10";

  @TempDir Path live;
  @TempDir Path crashed;

  @Test
  void settingsFaultsAndWaitingReportsComeBack() throws Exception {
    try (RunningGateway venue = new RunningGateway(live);
        PhiladelphiaClient slow = logOn(venue, "SLOW/1");
        PhiladelphiaClient wary = logOn(venue, "WARY")) {
      venue.change(
          members -> {
            members.delay("SLOW/1", Members.LONGEST_DELAY);
            members.configure("WARY", Map.of("cancelOnDisconnect", "true", "maxOrderSize", "100"));
            members.configure("COPY", Map.of("dropCopy", "all", "dropCopyOf", "WARY"));
            members.rejectNext("NEW", "not today");
          });
      slow.send("D", "50=DESK|11=s|1=ACC" + BUY);
      slow.send("V", "262=m|263=0|55=ABC");
      assertThat(slow.next(35)).isEqualTo("35=W");
      wary.send("D", "11=w" + BUY);
      assertThat(wary.next(150)).isEqualTo("150=0");
      crash();
    }
    try (RunningGateway venue = new RunningGateway(crashed);
        PhiladelphiaClient slow = logOn(venue, "SLOW/1");
        PhiladelphiaClient wary = logOn(venue, "WARY");
        PhiladelphiaClient newcomer = logOn(venue, "NEW");
        PhiladelphiaClient copy =
            new PhiladelphiaClient(venue.port(), "COPY", FIXVersion.FIX_4_4)) {
      assertThat(copy.next(115, 448, 11, 150)).isEqualTo("115=WARY|448=WARY|11=w|150=0");
      assertThat(copy.next(11, 150, 58))
          .startsWith("11=w|150=4|58=A: cancelled because the session");

      wary.send("D", "11=big" + BUY.replace("38=100", "38=101"));
      assertThat(wary.next(11, 150, 103)).isEqualTo("11=big|150=8|103=3");

      newcomer.send("D", "11=n" + BUY);
      assertThat(newcomer.next(150, 58)).isEqualTo("150=8|58=A: not today");
      newcomer.send("D", "11=m" + BUY.replace("54=1", "54=2"));
      assertThat(newcomer.next(150)).isEqualTo("150=0");

      slow.send("V", "262=m|263=0|55=ABC");
      assertThat(slow.next(35)).isEqualTo("35=W");
      venue.change(members -> members.delay("SLOW/1", Duration.ZERO));
      assertThat(slow.next(57, 1, 11, 150)).isEqualTo("57=DESK|1=ACC|11=s|150=0");
      assertThat(slow.next(57, 1, 11, 150)).isEqualTo("57=DESK|1=ACC|11=s|150=2");
    }
  }

  @Test
  void aMassCancelsClOrdIdStaysUsed() throws Exception {
    try (RunningGateway venue = new RunningGateway(live);
        PhiladelphiaClient member = new PhiladelphiaClient(venue.port(), "M", FIXVersion.FIX_4_4)) {
      member.send("q", "11=all|530=7");
      assertThat(member.next(35, 531)).isEqualTo("35=r|531=7");
      crash();
    }
    try (RunningGateway venue = new RunningGateway(crashed);
        PhiladelphiaClient member = new PhiladelphiaClient(venue.port(), "M", FIXVersion.FIX_4_4)) {
      member.send("D", "11=all" + BUY);
      assertThat(member.next(11, 150, 103)).isEqualTo("11=all|150=8|103=6");
      member.send("q", "11=all|530=7");
      assertThat(member.next(35, 531)).isEqualTo("35=r|531=0");
    }
  }

  private static PhiladelphiaClient logOn(RunningGateway venue, String name) throws IOException {
    return new PhiladelphiaClient(venue.port(), name, FIXVersion.FIX_4_2);
  }

  private void crash() throws IOException {
    try (Stream<Path> paths = Files.walk(live)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Path copy = crashed.resolve(live.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
