package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.session.Peer;
import org.junit.jupiter.api.Test;

/** Requests that come in one read are looked at ahead of their turn, before any is checked. */
class BurstTest {
  private static final String BUY = "|55=ABC|54=1|38=100|40=2|44=";

  @Test
  void aBadPriceIsRejectedInItsTurnAndTheOthersTrade() throws Exception {
    try (RunningGateway venue = new RunningGateway(null);
        Peer member = new Peer(venue.port(), "BURST").logon()) {
      member.send("D", "11=s|55=ABC|54=2|38=100|40=2|44=10").expect("11=s|150=0");
      StringBuilder burst = new StringBuilder();
      String[] prices = {"ten", "9".repeat(30), "10.0000001"};
      for (int i = 0; i < prices.length; i++) {
        burst.append(member.message("D", "11=bad" + i + BUY + prices[i]));
      }

      member.raw(burst + member.message("D", "11=b" + BUY + "10"));

      for (int i = 0; i < prices.length; i++) {
        assertThat(member.expect("11=bad" + i + "|150=8").text(58)).contains("tag 44");
      }
      member.expect("11=b|150=0");
      member.expect("11=b|39=2|32=100|31=10.00");
      member.expect("11=s|39=2|32=100|31=10.00");
      member.expectNothing();
    }
  }
}
