package fixvenue.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.config.Release;
import fixvenue.control.Api;
import fixvenue.session.Peer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars. The runnable one is copied to a folder that holds nothing else. */
class JarIT {
  private static final Path TARGET = Path.of("target");
  private static final List<String> JAVA =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "venue.jar");

  @TempDir Path folder;
  @TempDir Path logs;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(TARGET.resolve("venue.jar"), folder.resolve("venue.jar"));
  }

  @Test
  void itTradesAndSigtermLogsOutAndExitsClean() throws Exception {
    try (Launched init = launch("init");
        Launched hash = launch("hash-password")) {
      try (OutputStream in = hash.process.getOutputStream()) {
        in.write("hunter2\n".getBytes(StandardCharsets.UTF_8));
      }
      assertThat(List.of(init.exit(), hash.exit())).containsOnly(0);
      String session = "sessions: [{compId: BROKER, password: '" + hash.out().strip() + "'}]\n";
      Path config = folder.resolve("venue.yaml");
      Files.writeString(config, Files.readString(config).replace("sessions: []\n", session));
    }
    try (Launched venue =
        launch("serve", "--config", "venue.yaml", "--fix-port", "0", "--http-port", "0")) {
      List<Integer> ports = venue.ready();
      try (Peer intruder = new Peer(ports.get(0), "BROKER");
          Peer broker = new Peer(ports.get(0), "BROKER")) {
        intruder.sendLogon("554=hunter3").expect("35=5");
        broker
            .logon("554=hunter2")
            .send("D", "11=a|55=ABC|54=1|38=100|40=2|44=10.02")
            .expect("150=0");
        broker.expect("150=2|31=10.02|375=INET");
        Api api = new Api(ports.get(1));
        assertThat(api.call("GET", "/metrics", "").text()).contains("fixvenue_orders_total 1");
        assertThat(api.get("openapi.json").at("/info/version").asText())
            .matches("\\d+\\.\\d+\\.\\d+.*");

        venue.process.destroy();

        broker.expect("35=5");
      }
      assertThat(venue.exit()).isZero();
      assertThat(venue.ready()).isEqualTo(ports);
      assertThat(venue.err()).doesNotContain("hunter", "Exception", "SLF4J");
      assertThat(folder.resolve("data/logs/fix/member-BROKER.log"))
          .content()
          .contains("11=a")
          .doesNotContain("hunter");
    }
  }

  @Test
  void aJournalThatStopsEndsTheProcessWithAnError() throws Exception {
    try (Launched venue = launch("serve", "--fix-port", "0", "--http-port", "0")) {
      Api api = new Api(venue.ready().get(1));
      api.put("clock", "{'time': '2030-01-07T10:00:00-05:00'}");
      Files.move(folder.resolve("data"), folder.resolve("gone"));
      Files.createFile(folder.resolve("data"));

      assertThat(api.call("PUT", "clock", "{'time': '2030-01-09T10:00:00-05:00'}").status())
          .isEqualTo(503);

      assertThat(venue.exit()).isEqualTo(1);
      assertThat(venue.err()).contains("error: trading is halted").doesNotContain("\tat ");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void outputThatAFullDiskLosesIsAnError() throws Exception {
    List<String> toFullDisk = List.of("sh", "-c", "exec \"$@\" >/dev/full", "sh");
    try (Launched version =
        new Launched(folder, logs, toFullDisk, JAVA.get(0), "-jar", "venue.jar", "--version")) {
      assertThat(version.exit()).isEqualTo(1);
      assertThat(version.err()).startsWith("error: cannot write to standard output");
    }
  }

  @Test
  void aPipeWhoseReaderHasLeftIsNoError() throws Exception {
    List<String> command = new ArrayList<>(JAVA);
    command.add("hash-password");
    Process hash = new ProcessBuilder(command).directory(folder.toFile()).start();
    hash.getInputStream().close();
    try (OutputStream in = hash.getOutputStream()) {
      in.write("hunter2\n".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(hash.waitFor()).isZero();
  }

  @Test
  void aKeyStoreThatIsMissingIsExplained() throws Exception {
    List<String> java = new ArrayList<>(JAVA);
    java.add(1, "-Djavax.net.ssl.keyStore=absent.p12");
    try (ServerSocket unused = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Launched bench =
            new Launched(
                folder, logs, java, "bench", "--tls", "--http-port", "" + unused.getLocalPort())) {
      assertThat(bench.exit()).isEqualTo(1);
      assertThat(bench.err()).startsWith("error: cannot open the JVM's key or trust store");
    }
  }

  @Test
  void theLibraryHoldsOnlyOurOwnFilesAndHasSources() throws IOException {
    String library = "fixvenue-" + Release.VERSION;

    assertThat(entries(library + ".jar"))
        .contains("fixvenue/server/Venue.class", "META-INF/LICENSE", "META-INF/NOTICE")
        .allMatch(name -> name.startsWith("fixvenue/") || name.startsWith("META-INF/"))
        .noneMatch(name -> name.contains("logback"));
    assertThat(entries(library + "-sources.jar")).contains("fixvenue/server/Venue.java");
  }

  @Test
  void theNoticeNamesEveryLibraryInTheRunnableJar() throws IOException {
    List<String> named =
        Pattern.compile("(?m)^\\S.*?  +([a-z]+\\.[a-z0-9.]+)  ")
            .matcher(Files.readString(Path.of("NOTICE")))
            .results()
            .map(row -> row.group(1))
            .toList();

    assertThat(entries("venue.jar"))
        .filteredOn(name -> name.endsWith("/pom.properties") && !name.contains("fixvenue"))
        .isNotEmpty()
        .allMatch(
            name -> named.stream().anyMatch(group -> name.startsWith("META-INF/maven/" + group)));
  }

  private Launched launch(String... args) throws IOException {
    return new Launched(folder, logs, JAVA, args);
  }

  private static List<String> entries(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(TARGET.resolve(jar).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
