package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentBudgetTest {
  @Test
  void theQuietestSessionsGiveUpTheirMessages() {
    LogFiles files = new LogFiles(null);
    RecentBudget budget = new RecentBudget();
    SessionLog busy = new SessionLog(files, budget, "member/busy");
    List<SessionLog> passers = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      SessionLog passer = new SessionLog(files, budget, "member/" + i);
      passers.add(passer);
      for (int message = 0; message < 30; message++) {
        passer.sent(0, new byte[4096]);
      }
      busy.sent(0, new byte[100]);
    }
    files.close();

    assertThat(passers.stream().mapToInt(log -> 4096 * log.recent().size()).sum())
        .isBetween(RecentBudget.BYTES / 2, RecentBudget.BYTES);
    assertThat(passers.get(0).recent()).isEmpty();
    assertThat(passers.get(199).recent()).hasSize(30);
    assertThat(busy.recent()).hasSize(200);
  }
}
