package fixvenue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The project's own build, on a source that the null checker must refuse. */
@DisabledOnOs(OS.WINDOWS)
class ChecksIT {
  @TempDir Path project;

  @Test
  void aFullBuildChecksWhatAQuickOneCompiled() throws Exception {
    Path leftOut = Path.of("src/main/java/fixvenue/package-info.java");
    for (Path file : List.of(Path.of("pom.xml"), Path.of(".mvn/jvm.config"), leftOut)) {
      Files.createDirectories(project.resolve(file).getParent());
      Files.copy(file, project.resolve(file));
    }
    Files.writeString(
        project.resolve(leftOut).resolveSibling("Careless.java"),
        "package fixvenue; class Careless { String name() { return null; } }");

    assertThat(compile("-Dquick")).contains("BUILD SUCCESS");
    assertThat(compile("-Dspotless.check.skip")).contains("[NullAway]", "BUILD FAILURE");
  }

  private String compile(String option) throws IOException, InterruptedException {
    Path log = project.resolve("build.log");
    new ProcessBuilder("mvn", "--batch-mode", option, "compile")
        .directory(project.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
    return Files.readString(log);
  }
}
