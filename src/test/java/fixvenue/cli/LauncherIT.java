package fixvenue.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.config.Release;
import fixvenue.control.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** ./venue in a fresh copy of the sources, called through a link from another directory. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  /** The launcher's archive builds on the JDK's own, which some JDKs come without. */
  private static final boolean JDK_SHARES_CLASSES =
      System.getProperty("java.vm.info").contains("sharing");

  @TempDir Path folder;
  @TempDir Path elsewhere;

  @Test
  void itBuildsOnceThenBecomesTheVenueAndNoticesAnEdit() throws Exception {
    Path copy = copyOfTheSources();
    Path link =
        Files.createSymbolicLink(
            elsewhere.resolve("fv"),
            elsewhere.toRealPath().relativize(copy.resolve("venue").toRealPath()));
    List<String> venue = List.of(link.toString());

    try (Launched server =
            new Launched(
                elsewhere,
                folder,
                venue,
                "serve",
                "--data",
                "my data",
                "--fix-port",
                "0",
                "--http-port",
                "0");
        Launched rival = new Launched(elsewhere, folder, venue, "--version")) {
      Api api = new Api(server.ready().get(1));
      assertThat(rival.exit()).isZero();
      assertThat(rival.out()).isEqualTo("fixvenue " + Release.VERSION + "\n");
      assertThat(server.err() + rival.err()).containsOnlyOnce("Building fixvenue");
      assertThat(elsewhere.resolve("my data")).isDirectory();
      if (JDK_SHARES_CLASSES) {
        assertThat(archiveListing(link))
            .as("the class data archive covers the start, trading and HTTP")
            .contains(
                "fixvenue.server.Venue ", "fixvenue.gateway.OrderReport ", ".http.HttpParser ");
      }

      Files.writeString(copy.resolve("pom.xml"), "no longer a project");
      try (Launched stale = new Launched(elsewhere, folder, venue, "--version")) {
        assertThat(stale.exit()).isEqualTo(1);
        assertThat(stale.out()).isEmpty();
        assertThat(stale.err()).contains("Building fixvenue", "error: the build failed");
      }

      assertThat(api.get("instruments/ABC").get("priorClose").asText()).isEqualTo("10.00");
      assertThat(server.process.descendants())
          .as("the launcher's process is the venue's")
          .isEmpty();
      server.process.destroy();
      assertThat(server.exit()).isZero();
    } finally {
      Files.delete(link);
    }
  }

  private String archiveListing(Path venue) throws Exception {
    List<String> listing =
        List.of("env", "JAVA_OPTS=-XX:+PrintSharedArchiveAndExit", venue.toString());
    try (Launched jvm = new Launched(elsewhere, folder, listing, "--version")) {
      assertThat(jvm.exit()).isZero();
      return jvm.err();
    }
  }

  private Path copyOfTheSources() throws IOException {
    Path copy = folder.resolve("fresh clone");
    for (String name :
        List.of(
            "venue",
            "pom.xml",
            "LICENSE",
            "NOTICE",
            ".mvn",
            "config",
            "fix-dictionary",
            "src/main")) {
      try (Stream<Path> files = Files.walk(Path.of(name))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Files.createDirectories(copy.resolve(file).getParent());
          Files.copy(file, copy.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    return copy;
  }
}
