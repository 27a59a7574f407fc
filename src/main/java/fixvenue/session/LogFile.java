package fixvenue.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** One session's log on disk, with its older files. It is open only while it is written. */
record LogFile(Path path) {
  /**
   * Left to itself, Linux writes half a minute's logs back at once, and the journal's syncs wait
   * behind them. So a log is synced each time it has grown by this much.
   */
  private static final long SYNC_STEP_BYTES = 256 << 10;

  private static final long FULL_BYTES = 64 << 20;
  private static final int OLD_FILES = 4;

  /** Returns whether a {@link #sync} is now due. */
  boolean append(List<LogLines.Span> lines) throws IOException {
    long before = makeRoom();
    try (OutputStream out =
        Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      long after = before + LogText.write(lines, out);
      return after / SYNC_STEP_BYTES > before / SYNC_STEP_BYTES;
    }
  }

  void sync() throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
  }

  /** Returns the size of the file that the next lines go to. */
  private long makeRoom() throws IOException {
    if (!Files.exists(path)) {
      Files.createDirectories(requireNonNull(path.getParent()));
      return 0;
    }
    long size = Files.size(path);
    if (size <= FULL_BYTES) {
      return size;
    }
    for (int age = OLD_FILES; age > 0; age--) {
      if (Files.exists(aged(age - 1))) {
        Files.move(aged(age - 1), aged(age), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return 0;
  }

  private Path aged(int age) {
    return age == 0 ? path : path.resolveSibling(path.getFileName() + "." + age);
  }
}
