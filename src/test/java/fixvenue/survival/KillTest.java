package fixvenue.survival;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.audit.RecordedDay;
import fixvenue.audit.Replay;
import fixvenue.audit.check.Audit;
import fixvenue.audit.check.Finding;
import fixvenue.core.market.Prices;
import fixvenue.journal.JournalReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a real venue at random moments under routed flow, and reconciles. The seed fixes the orders
 * and the moments; how threads interleave is the machine's. See docs/recovery.md.
 */
class KillTest {
  private static final int KILLS = Integer.getInteger("kills", 3);
  private static final long SEED = Long.getLong("seed", 1);
  private static final int KILLS_A_FOLDER = 10;
  private static final List<String> AWAY = List.of("INET", "ARCA", "NYSE", "EDGX");
  private static final List<String> ROUTING = List.of("RND", "RNC", "RN2", "RNT", "RLD", "B", "A");

  /** Snapshots come often, so that some kills land in them. */
  private static final String CONFIG = "journal: {snapshotEveryBytes: 100000}\n";

  @TempDir Path scratch;

  private final Map<String, Integer> totals = new LinkedHashMap<>();
  private final Semaphore reports = new Semaphore(0);
  private final Random moments = new Random(SEED);
  private List<Oms> members;
  private int nextId;

  @Test
  void nothingIsLostOrDoubled() throws Exception {
    for (int done = 0; done < KILLS; done += KILLS_A_FOLDER) {
      runFolder(scratch.resolve("from" + done), Math.min(KILLS_A_FOLDER, KILLS - done));
      System.out.println("Reconciled with seed " + SEED + ": " + totals);
    }
    assertThat(totals.get("routed fills")).isPositive();
    assertThat(totals.get("local fills")).isPositive();
  }

  private void runFolder(Path home, int kills) throws Exception {
    VenueProcess.configure(home, CONFIG);
    members =
        List.of(
            new Oms("ALPHA", "FIX.4.2", reports::release),
            new Oms("BETA", "FIX.4.4", reports::release));
    long startNanos = 0;
    for (int life = 0; life < kills; life++) {
      long launched = System.nanoTime();
      try (VenueProcess venue = VenueProcess.launch(home)) {
        if (life % 5 == 4) {
          LockSupport.parkNanos((long) (startNanos * (0.3 + 0.7 * moments.nextDouble())));
          add("kills while starting", 1);
        } else {
          venue.ready();
          startNanos = System.nanoTime() - launched;
          tradeUntilKilled(venue, life == 0);
        }
        add("kills", 1);
      }
    }
    try (VenueProcess venue = VenueProcess.launch(home).ready()) {
      reconcile(venue);
    }
    for (Oms member : members) {
      member.awaitDisconnect();
    }
    checkRecords(home.resolve("data"));
  }

  /** A core that never crashed must decide as the one that kept recovering did. */
  private void checkRecords(Path data) {
    for (RecordedDay day : RecordedDay.allIn(JournalReader.of(data))) {
      Replay replay = Replay.of(day);
      assertThat(replay.difference()).isEmpty();
      add("commands replayed", (int) replay.commands());
      List<Finding> findings = new ArrayList<>();
      Audit.of(day, findings::add);
      assertThat(findings).isEmpty();
    }
  }

  private void tradeUntilKilled(VenueProcess venue, boolean first) throws Exception {
    if (first) {
      venue.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
    }
    for (String away : AWAY) {
      String faults = "{'mode': 'normal', 'delayMs': %d, 'fillSize': %d}";
      venue.put(
          "away/" + away + "/behavior",
          faults.formatted(moments.nextInt(3) * 5, 100 << moments.nextInt(3)));
    }
    for (Oms member : members) {
      member.connect(venue);
    }
    AtomicBoolean alive = new AtomicBoolean(true);
    Random orders = new Random(moments.nextLong());
    Random quotes = new Random(moments.nextLong());
    List<Thread> flows =
        List.of(
            new Thread(() -> sendOrders(orders, alive)),
            new Thread(() -> quote(venue, quotes, alive)));
    reports.drainPermits();
    flows.forEach(Thread::start);
    boolean traded = reports.tryAcquire(1 + moments.nextInt(900), 120, TimeUnit.SECONDS);
    LockSupport.parkNanos(moments.nextInt(5_000_000));
    venue.kill();
    alive.set(false);
    for (Thread flow : flows) {
      flow.join();
    }
    assertThat(traded).as("reports flow: %s %s", members.get(0).faults, venue.errors()).isTrue();
    assertThat(venue.errors()).doesNotContain("ERROR");
  }

  private void sendOrders(Random random, AtomicBoolean alive) {
    for (int sent = 0; sent < 1500 && alive.get(); sent++) {
      int id = ++nextId;
      Oms member = members.get(id % 2);
      int earlier = id - 2 * (1 + random.nextInt(10));
      String price = "|44=" + Prices.format((996 + random.nextInt(9)) * Prices.CENT);
      String size = "|38=" + 100 * (1 + random.nextInt(6));
      switch (random.nextInt(8)) {
        case 0 -> member.request("F", "11=c" + id + "|41=c" + earlier);
        case 1 -> member.request("G", "11=c" + id + "|41=c" + earlier + price + size);
        default ->
            member.request(
                "D",
                "11=c%d|55=ABC|54=%d|40=2|59=%d|9303=%s%s%s"
                    .formatted(
                        id,
                        1 + random.nextInt(2),
                        random.nextInt(4) == 0 ? 3 : 0,
                        ROUTING.get(random.nextInt(ROUTING.size())),
                        price,
                        size));
      }
      LockSupport.parkNanos(random.nextInt(4) == 0 ? random.nextInt(8_000_000) : 0);
    }
  }

  private static void quote(VenueProcess venue, Random random, AtomicBoolean alive) {
    String book =
        "{'bids': [{'price': '9.9%d', 'size': %d}], 'asks': [{'price': '10.0%d', 'size': %d}]}";
    while (alive.get()) {
      try {
        venue.put(
            "away/" + AWAY.get(random.nextInt(AWAY.size())) + "/books/ABC",
            book.formatted(
                8 + random.nextInt(2),
                100 * (1 + random.nextInt(30)),
                1 + random.nextInt(2),
                100 * (1 + random.nextInt(30))));
      } catch (IOException killed) {
        return;
      }
    }
  }

  private void reconcile(VenueProcess venue) throws Exception {
    for (Oms member : members) {
      member.connect(venue);
      member.catchUp();
    }
    venue.settle();
    for (Oms member : members) {
      member.catchUp();
      member.askForEverything();
      add("requests", member.requests.size());
      add("requests asked for again", member.requestsResent.size());
      add("reports", member.reports.size());
      add("reports that came only by resend", member.reportsRecovered);
    }
    Reconciliation books = new Reconciliation(venue);
    books.check(members, AWAY);
    add("children", books.children);
    add("routed fills", books.routedFills);
    add("local fills", books.localFills);
  }

  private void add(String what, int count) {
    totals.merge(what, count, Integer::sum);
  }
}
