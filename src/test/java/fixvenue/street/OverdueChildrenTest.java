package fixvenue.street;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Marking;
import fixvenue.core.order.Instructions;
import fixvenue.fix.Tags;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every child here is overdue as soon as it is sent. */
class OverdueChildrenTest extends OutsidePeer {
  private static final int CHILDREN = 1200;

  @Override
  Duration statusAfter() {
    return Duration.ofNanos(1);
  }

  @Test
  void aThousandAreAskedAfterAtATimeAndTheLongestWaitingGoNext() throws Exception {
    peer.send("W", "55=ABC|268=1|269=1|270=10.01|271=900000");
    peer.roundTrip();
    rig.engine.run(
        () -> {
          for (int i = 0; i < CHILDREN; i++) {
            rig.engine.submit(
                Rig.newOrder("b" + i, "ABC", Marking.BUY, 100, "10.01", Instructions.builder()));
          }
        });
    List<String> children = clOrdIds("D", CHILDREN);
    assertThat(clOrdIds("H", 1000)).isEqualTo(children.subList(0, 1000));
    String question = peer.expect("1").text(Tags.TEST_REQ_ID);
    peer.roundTrip();
    peer.send("0", "112=" + question);
    assertThat(clOrdIds("H", 200)).isEqualTo(children.subList(1000, CHILDREN));
  }

  private List<String> clOrdIds(String type, int count) throws Exception {
    List<String> ids = new ArrayList<>();
    while (ids.size() < count) {
      ids.add(peer.expect(type).text(Tags.CL_ORD_ID));
    }
    return ids;
  }
}
