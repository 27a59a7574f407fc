package fixvenue.journal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a second venue out of a data folder. The system releases it when the process dies. */
final class FolderLock {
  /** Closing any channel to a file drops the process's lock on it, so none may be opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private final boolean created;

  private FolderLock(Path file, FileChannel channel, boolean created) {
    this.file = file;
    this.channel = channel;
    this.created = created;
  }

  static FolderLock take(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      if (Files.exists(folder)) {
        throw new JournalException("the data folder " + folder + " is a file");
      }
      Files.createDirectories(folder);
    }
    Path file = folder.toRealPath().resolve("lock");
    if (HELD.add(file)) {
      boolean locked = false;
      try {
        boolean created = !Files.exists(file);
        FileChannel channel =
            FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        locked = channel.tryLock() != null;
        if (locked) {
          return new FolderLock(file, channel, created);
        }
        channel.close();
      } finally {
        if (!locked) {
          HELD.remove(file);
        }
      }
    }
    throw new JournalException("the data folder " + folder + " is in use by another venue");
  }

  /** Releases a folder that was refused, leaving it as it was found. */
  void abandon() throws IOException {
    if (created) {
      Files.deleteIfExists(file);
    }
    release();
  }

  void release() throws IOException {
    if (channel.isOpen()) {
      channel.close();
      HELD.remove(file);
    }
  }
}
