package fixvenue.engine;

import static fixvenue.journal.Samples.LIST_ABC;
import static fixvenue.journal.Samples.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import fixvenue.core.Exchange;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import fixvenue.journal.Entry;
import fixvenue.journal.Journal;
import fixvenue.journal.JournalReader;
import fixvenue.journal.Samples;
import fixvenue.journal.Warnings;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@org.junit.jupiter.api.Timeout(60)
class EngineTest {
  @TempDir Path folder;

  private Engine engine;

  @BeforeEach
  void open() {
    engine = Engine.open(new EngineSettings(folder, true));
    engine.submit(LIST_ABC);
    engine.start();
  }

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void aCallIsAnsweredOnlyOnceItIsInTheJournal() {
    JournalReader reader = JournalReader.of(folder);
    CountDownLatch attached = new CountDownLatch(1);
    engine.run(() -> pass(attached));
    List<Entry> entries = new ArrayList<>();
    CompletableFuture<List<Event>> events =
        engine
            .call(bid("a"))
            .whenComplete((any, none) -> reader.read(reader.days().get(0), e -> {}, entries::add));
    attached.countDown();

    assertThat(events.join()).first().isInstanceOf(Event.Posted.class);
    assertThat(entries).extracting(Entry::command).containsExactly(LIST_ABC, bid("a"));
    assertThat(entries.get(1).events()).isEqualTo(events.join());
  }

  @Test
  void everyListenerHearsOfACommandBeforeTheOneThatAListenerSubmits() {
    engine.settle().join();
    List<Command> heard = new ArrayList<>();
    engine.addListener(
        (command, events) -> {
          if (command.equals(bid("a"))) {
            engine.submit(bid("b"));
          }
        });
    engine.addListener((command, events) -> heard.add(command));
    engine.call(bid("a")).join();
    assertThat(heard).containsExactly(bid("a"), bid("b"));
  }

  @Test
  void aCoreThatThrowsIsRebuiltWithoutThatCommand() {
    Command broken =
        new Command.NewOrder(
            new Request(new Owner("M", "M"), "x", "", false), "ABC", Marking.BUY, 1, 1, null, null);
    engine.call(bid("a")).join();
    try (Warnings warnings = new Warnings(Sequencer.class)) {
      CompletableFuture<List<Event>> failed =
          engine.query(
              () -> {
                engine.execute(bid("b"));
                return engine.execute(broken);
              });
      assertThatThrownBy(failed::join).hasMessageContaining("had no effect");
      assertThat(warnings.lines()).singleElement().asString().contains("rebuilt");
    }
    engine.submit(bid("c"));
    assertThat(bids()).containsExactly("a", "b", "c");
    restart();
    assertThat(bids()).containsExactly("a", "b", "c");
  }

  @Test
  void aListenerThatThrowsHaltsTheVenueAndVoidsTheBatch() {
    engine.call(bid("a")).join();
    engine.addListener(
        (command, events) -> {
          throw new IllegalStateException("no report");
        });
    try (Warnings warnings = new Warnings(Engine.class)) {
      assertThatThrownBy(engine.call(bid("b"))::join).hasMessageContaining("trading is halted");
      assertThatThrownBy(engine.stopped()::join).hasMessageContaining("no report");
      assertThat(warnings.lines()).singleElement().asString().contains("trading is halted");
    }
    assertThatThrownBy(engine.settle()::join).hasCauseInstanceOf(EngineStoppedException.class);
    restart();
    assertThat(bids()).containsExactly("a");
  }

  @Test
  void aDeadlinePassesWithNoInput() {
    engine.close();
    AtomicLong wall = new AtomicLong(Samples.MORNING);
    engine = new Engine(new Exchange(), Journal.inMemory(Long.MAX_VALUE), wall::get);
    List<Command> heard = new CopyOnWriteArrayList<>();
    engine.addListener((command, events) -> heard.add(command));
    engine.start();
    engine.call(LIST_ABC).join();
    wall.set(Times.of(LocalDate.of(2030, 1, 8), LocalTime.MIDNIGHT) - 1000);
    engine.settle().join();
    assertThat(heard).endsWith(LIST_ABC);

    wall.addAndGet(1000);
    await().until(() -> engine.reader().days().size() == 2);
    assertThat(heard).endsWith(LIST_ABC, new Command.Tick());
  }

  @Test
  void timersRunInOrderUnlessCancelled() {
    List<String> ran = new CopyOnWriteArrayList<>();
    engine.run(
        () -> {
          engine.schedule(Duration.ZERO, () -> ran.add("first"));
          engine.schedule(Duration.ofMillis(1), () -> ran.add("cancelled")).cancel();
          engine.schedule(Duration.ofHours(1), () -> ran.add("much later"));
          engine.schedule(Duration.ofMillis(5), () -> ran.add("second"));
        });
    await().until(() -> ran.contains("second"));
    assertThat(ran).containsExactly("first", "second");
  }

  @Test
  void settlingWaitsForEachQuiescenceInTurn() {
    AtomicBoolean quiet = new AtomicBoolean();
    AtomicInteger laterBegun = new AtomicInteger();
    engine.addQuiescence(() -> quiet::get);
    engine.addQuiescence(
        () -> {
          laterBegun.incrementAndGet();
          return () -> true;
        });
    CompletableFuture<Void> settled = engine.settle();
    engine.call(bid("a")).join();
    engine.call(bid("b")).join();
    assertThat(settled).isNotDone();
    assertThat(laterBegun).hasValue(0);

    quiet.set(true);
    settled.join();
    assertThat(laterBegun).hasValue(1);
  }

  @Test
  void aFullQueueMakesProducersWaitAndLosesNothing() throws InterruptedException {
    CountDownLatch resume = new CountDownLatch(1);
    engine.run(() -> pass(resume));
    Thread producer =
        new Thread(() -> IntStream.range(0, 6000).forEach(i -> engine.submit(bid("b" + i))));
    producer.start();
    await()
        .until(
            () ->
                engine.stats().queueDepth() > 4000 && producer.getState() == Thread.State.WAITING);
    assertThat(engine.stats().queueDepth()).isLessThanOrEqualTo(4096);

    resume.countDown();
    producer.join();
    assertThat(bids()).isEqualTo(IntStream.range(0, 6000).mapToObj(i -> "b" + i).toList());
    assertThat(engine.stats().batches()).as("commands share syncs").isLessThan(3000);
  }

  @Test
  void theCoreIsOutOfOtherThreadsReach() {
    assertThatThrownBy(engine::view).hasMessageContaining("only the engine thread");
  }

  private void restart() {
    engine.close();
    engine = Engine.open(new EngineSettings(folder, true));
    engine.start();
  }

  private List<String> bids() {
    return engine.query(() -> Samples.bids(engine.view())).join();
  }

  private static void pass(CountDownLatch gate) {
    try {
      gate.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
