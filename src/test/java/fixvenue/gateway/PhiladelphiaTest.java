package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.paritytrading.philadelphia.FIXVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(RunningGateway.PATIENCE_SECONDS)
class PhiladelphiaTest {
  @Test
  void membersOfAnIndependentEngineTradeAcrossVersions() throws Exception {
    try (RunningGateway venue = new RunningGateway(null);
        PhiladelphiaClient maker =
            new PhiladelphiaClient(venue.port(), "MAKER", FIXVersion.FIX_4_2);
        PhiladelphiaClient taker =
            new PhiladelphiaClient(venue.port(), "TAKER", FIXVersion.FIX_4_4)) {
      maker.send("D", "11=s1|55=ABC|54=2|38=100|40=2|44=10.01");
      maker.send("D", "11=s2|55=ABC|54=5|38=300|40=2|44=10.02");
      assertThat(maker.next(11, 150)).isEqualTo("11=s1|150=0");
      assertThat(maker.next(11, 150)).isEqualTo("11=s2|150=0");

      taker.send("D", "11=b|55=ABC|54=1|38=300|40=2|44=10.05");
      assertThat(taker.next(150, 151)).isEqualTo("150=0|151=300");
      assertThat(taker.next(150, 39, 32, 31)).isEqualTo("150=F|39=1|32=100|31=10.01");
      assertThat(taker.next(150, 39, 32, 31, 6))
          .isEqualTo("150=F|39=2|32=200|31=10.02|6=10.016667");
      assertThat(maker.next(11, 150, 151)).isEqualTo("11=s1|150=2|151=0");
      assertThat(maker.next(11, 150, 151)).isEqualTo("11=s2|150=1|151=100");

      taker.send("F", "11=x|41=s2");
      assertThat(taker.next(35, 102)).isEqualTo("35=9|102=1");
      maker.send("G", "11=r|41=s2|38=350");
      assertThat(maker.next(150, 39, 151)).isEqualTo("150=5|39=1|151=150");
      maker.send("F", "11=c|41=r");
      assertThat(maker.next(150, 14, 151)).isEqualTo("150=4|14=200|151=0");
    }
  }

  @Test
  void theRateLimitRejectsOrdersButNeverACancel() throws Exception {
    try (RunningGateway venue = new RunningGateway(null);
        PhiladelphiaClient member =
            new PhiladelphiaClient(venue.port(), "FAST", FIXVersion.FIX_4_2)) {
      venue.change(members -> members.configure("FAST", Map.of("maxRate", "1")));
      List<String> answers = new ArrayList<>();
      for (int i = 0; i < 100; i++) {
        member.send("D", "11=o" + i + "|55=ABC|54=1|38=100|40=2|44=10");
      }
      member.send("F", "11=c|41=o0");
      for (int i = 0; i < 100; i++) {
        answers.add(member.next(150, 58));
      }
      assertThat(answers).startsWith("150=0").anyMatch(answer -> answer.startsWith("150=8|58=K: "));
      assertThat(member.next(11, 150)).isEqualTo("11=c|150=4");
    }
  }
}
