package fixvenue.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium and its driver, both from the PATH. Nothing is ever downloaded. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Optional<File> CHROMIUM =
      onPath("chromium", "chromium-browser", "google-chrome");
  private static final Optional<File> DRIVER = onPath("chromedriver");

  private final ChromeDriverService service;
  private final RemoteWebDriver driver;

  Browser() throws IOException {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(CHROMIUM.orElseThrow())
            .addArguments(
                "--headless",
                "--window-size=1440,1000",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-quic",
                "--no-first-run",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(DRIVER.orElseThrow())
            .usingAnyFreePort()
            .withTimeout(PATIENCE)
            .build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options, false);
    } catch (RuntimeException failure) {
      service.stop();
      throw failure;
    }
  }

  /** Skips the test if there is no browser; or fails it, if one is required. */
  static void assumeInstalled() {
    boolean installed = CHROMIUM.isPresent() && DRIVER.isPresent();
    String missing = "the console's browser tests need chromium and chromedriver on the PATH";
    assertThat(installed || !Boolean.getBoolean("fixvenue.requireBrowser")).as(missing).isTrue();
    if (!installed) {
      System.err.println("Skipped: " + missing);
    }
    assumeTrue(installed, missing);
  }

  void visit(String url) {
    driver.get(url);
  }

  /** Keys go wherever the focus is. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void click(String selector) {
    until(() -> find(selector).click());
  }

  void fill(String selector, String text) {
    until(() -> find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text));
  }

  void choose(String selector, String value) {
    click(selector + " option[value='" + value + "']");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The visible text of each visible match, with white space squeezed. */
  List<String> texts(String selector) {
    Object texts =
        run(
            "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.innerText)",
            selector);
    return ((List<?>) texts)
        .stream().map(text -> text.toString().replaceAll("(?U)\\s+", " ").strip()).toList();
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Waits until the matches read exactly so. */
  void sees(String selector, String... expected) {
    until(() -> assertThat(texts(selector)).as(selector).containsExactly(expected));
  }

  /** Waits until the matches, taken together, hold each of these in turn. */
  void seesWithin(String selector, String... parts) {
    until(
        () ->
            assertThat(String.join("\n", texts(selector))).as(selector).containsSubsequence(parts));
  }

  static void until(org.awaitility.core.ThrowingRunnable check) {
    await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(40))
        .pollInSameThread()
        .ignoreExceptions()
        .untilAsserted(check);
  }

  /** The URL of every request since the last call, refused ones included. */
  List<String> requests() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get("performance")) {
      if (entry.getMessage().contains("\"Network.requestWillBeSent\"")) {
        urls.add(json.readTree(entry.getMessage()).at("/message/params/request/url").asText());
      }
    }
    return urls;
  }

  /** Script errors and breaches of the page's policy since the last call, but not failed calls. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().equals(java.util.logging.Level.SEVERE))
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches(".*/api/.* Failed to load resource.*"))
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }

  private static Optional<File> onPath(String... names) {
    List<String> folders =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    return Stream.of(names)
        .flatMap(name -> folders.stream().map(folder -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }
}
