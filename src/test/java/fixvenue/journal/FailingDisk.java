package fixvenue.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A disk that fails from its nth change on, and can then lose any part of what was not synced. */
final class FailingDisk implements Volume {
  private static final int SECTOR_BYTES = 64;

  private final MemoryVolume cache = new MemoryVolume();
  private final Map<String, File> names = new HashMap<>();
  private final Map<String, File> syncedNames = new HashMap<>();
  private int changesLeft;
  private boolean syncFails;

  FailingDisk(int changes) {
    changesLeft = changes;
  }

  /** Fails one sync of a file. What it could not write stays in the cache. */
  void failNextSync() {
    syncFails = true;
  }

  /** What a restart finds if only the process died. */
  Volume afterKill() {
    return cache;
  }

  /** What a restart finds after a power cut: each unsynced sector may be old or new. */
  Volume afterPowerCut(Random random) {
    MemoryVolume found = new MemoryVolume();
    (random.nextBoolean() ? names : syncedNames)
        .forEach(
            (path, file) -> {
              try {
                byte[] bytes = file.survivor(random);
                found.write(path).write(0, bytes, bytes.length);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    return found;
  }

  @Override
  public List<String> list(String folder) {
    return cache.list(folder);
  }

  @Override
  public Handle read(String path) throws IOException {
    return cache.read(path);
  }

  @Override
  public Handle write(String path) throws IOException {
    change();
    return names.computeIfAbsent(path, unused -> new File(cache.write(path)));
  }

  @Override
  public void move(String from, String to) throws IOException {
    change();
    cache.move(from, to);
    names.put(to, names.remove(from));
  }

  @Override
  public void delete(String path) throws IOException {
    change();
    cache.delete(path);
    names.remove(path);
  }

  @Override
  public void sync(String folder) throws IOException {
    change();
    syncedNames.clear();
    syncedNames.putAll(names);
  }

  @Override
  public String describe(String path) {
    return path;
  }

  private void change() throws IOException {
    if (changesLeft-- <= 0) {
      throw new IOException("No space left on device");
    }
  }

  private final class File implements Handle {
    private final Handle content;
    private byte[] synced = {};

    File(Handle content) {
      this.content = content;
    }

    byte[] survivor(Random random) throws IOException {
      byte[] latest = bytes();
      byte[] found = Arrays.copyOf(synced, random.nextBoolean() ? latest.length : synced.length);
      int common = Math.min(found.length, latest.length);
      for (int at = 0; at < common; at += SECTOR_BYTES) {
        if (random.nextInt(4) > 0) {
          System.arraycopy(latest, at, found, at, Math.min(SECTOR_BYTES, common - at));
        }
      }
      return found;
    }

    private byte[] bytes() throws IOException {
      byte[] bytes = new byte[(int) content.size()];
      content.read(0, bytes, bytes.length);
      return bytes;
    }

    @Override
    public int read(long position, byte[] into, int length) throws IOException {
      return content.read(position, into, length);
    }

    @Override
    public void write(long position, byte[] bytes, int length) throws IOException {
      content.write(position, bytes, changesLeft == 0 ? length / 2 : changesLeft < 0 ? 0 : length);
      change();
    }

    @Override
    public long size() throws IOException {
      return content.size();
    }

    @Override
    public void truncate(long size) throws IOException {
      change();
      content.truncate(size);
    }

    @Override
    public void sync() throws IOException {
      change();
      if (syncFails) {
        syncFails = false;
        throw new IOException("Input/output error");
      }
      synced = bytes();
    }

    @Override
    public void close() {}
  }
}
