package fixvenue.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import fixvenue.config.Config;
import fixvenue.script.report.Coverage;
import fixvenue.script.syntax.Scripts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs acceptance-tests/ under every FIX version, and holds the venue's messages to its
 * dictionaries.
 */
class AcceptanceTest {
  private static final List<Path> SCRIPTS = List.of(Path.of("acceptance-tests"));
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  @Test
  void everyRuleHasAScript() {
    assertThat(Coverage.uncovered(suite("all").scenarios())).isEmpty();
  }

  @TestFactory
  Stream<DynamicNode> everyScriptPassesUnderEveryVersion() {
    ExecutorService threads = Executors.newCachedThreadPool();
    List<CompletableFuture<List<Result>>> runs =
        Stream.of("4.2", "4.4", "5.0")
            .map(version -> CompletableFuture.supplyAsync(() -> run(version), threads))
            .toList();
    threads.shutdown();
    return runs.stream().flatMap(run -> run.join().stream()).map(AcceptanceTest::test);
  }

  private static DynamicNode test(Result result) {
    return dynamicTest(
        result.scenario().file() + ": " + result.title(),
        () -> {
          assertThat(result.verdict())
              .withFailMessage("%s%n%s", result.title(), result.detail())
              .isEqualTo(Verdict.PASSED);
          result.messages().stream()
              .filter(message -> !message.sent())
              .forEach(StrictReader::validate);
        });
  }

  private static List<Result> run(String version) {
    try (Runner runner = Runner.starting(Config.defaults(), PATIENCE)) {
      return suite(version).run(runner, result -> {}, file -> {});
    }
  }

  private static Suite suite(String version) {
    return Suite.read(
        SCRIPTS, new ScenarioFilter(List.of(), List.of(), List.of(version)), Scripts.LARGEST_BYTES);
  }
}
