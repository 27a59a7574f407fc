package fixvenue.journal;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.message.Event;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SnapshotPolicyTest {
  private static final Event NEW_ORDER = new Event.Accepted(null, null);
  private static final Event QUOTE = new Event.AwayQuoted(null, "ABC", null);

  private final SnapshotPolicy policy = new SnapshotPolicy(1000);

  @Test
  void snapshotsAreApartByTheSettingAndByFourTimesTheirSize() {
    policy.countJournal(1000);
    assertThat(policy.hasGrown()).isFalse();
    policy.countJournal(1);
    assertThat(policy.hasGrown()).isTrue();

    policy.clear();
    policy.countSnapshot(500);
    policy.countJournal(2000);
    assertThat(policy.hasGrown()).isFalse();
    policy.countJournal(1);
    assertThat(policy.hasGrown()).isTrue();
  }

  @Test
  void aLargeStateIsWrittenOnlyOnceHistoryOutweighsItFourfold() {
    count(NEW_ORDER, 99_999);
    assertThat(policy.isWorthAPause()).isTrue();
    count(NEW_ORDER, 1);
    count(QUOTE, 300_000);
    assertThat(policy.isWorthAPause()).isFalse();
    count(QUOTE, 1);
    assertThat(policy.isWorthAPause()).isTrue();
  }

  @Test
  void theClOrdIdsOfReplacesAndCancelsAreState() {
    Request request = new Request(new Owner("S", "S"), "c", "", false);
    policy.count(new Event.OrderRestored(null, null, Collections.nCopies(49_999, "old")));
    count(new Event.Replaced(null, null, request, "old"), 49_999);
    policy.count(new Event.Cancelled(null, null, null, 100));
    assertThat(policy.isWorthAPause()).isTrue();
    policy.count(new Event.Cancelled(null, null, request, 100));
    assertThat(policy.isWorthAPause()).isFalse();
    count(QUOTE, 299_999);
    assertThat(policy.isWorthAPause()).isFalse();
    count(QUOTE, 1);
    assertThat(policy.isWorthAPause()).isTrue();
  }

  private void count(Event event, int times) {
    IntStream.range(0, times).forEach(i -> policy.count(event));
  }
}
