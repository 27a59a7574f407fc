package fixvenue.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Linux's count of all CPU time so far, and of the part that a virtual machine's host withheld. */
record CpuTicks(long all, long stolen) {
  private static final Path COUNTS = Path.of("/proc/stat");

  /** The columns from user to steal. Those after them are counted in these too. */
  private static final int COLUMNS = 8;

  static boolean areCounted() {
    return Files.isReadable(COUNTS);
  }

  static CpuTicks now() throws IOException {
    if (!areCounted()) {
      return new CpuTicks(0, 0);
    }
    String allCores = Files.readAllLines(COUNTS).get(0);
    List<Long> ticks =
        Stream.of(allCores.split(" +")).skip(1).limit(COLUMNS).map(Long::valueOf).toList();
    return new CpuTicks(ticks.stream().mapToLong(Long::longValue).sum(), ticks.get(COLUMNS - 1));
  }

  double percentStolenSince(CpuTicks earlier) {
    return 100.0 * (stolen - earlier.stolen) / (all - earlier.all);
  }
}
