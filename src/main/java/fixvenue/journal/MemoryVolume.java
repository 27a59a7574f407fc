package fixvenue.journal;

import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The files of an embedded venue that has no data folder. Safe for any thread. */
final class MemoryVolume implements Volume {
  private final Map<String, Content> files = new ConcurrentHashMap<>();

  @Override
  public List<String> list(String folder) {
    return files.keySet().stream()
        .filter(path -> path.startsWith(folder + "/"))
        .map(path -> path.substring(folder.length() + 1).split("/", 2)[0])
        .distinct()
        .toList();
  }

  @Override
  public Handle read(String path) throws NoSuchFileException {
    return content(path);
  }

  @Override
  public Handle write(String path) {
    return files.computeIfAbsent(path, unused -> new Content());
  }

  @Override
  public void move(String from, String to) throws NoSuchFileException {
    files.put(to, content(from));
    files.remove(from);
  }

  @Override
  public void delete(String path) {
    files.remove(path);
  }

  @Override
  public void sync(String folder) {}

  @Override
  public String describe(String path) {
    return path + " (in memory)";
  }

  private Content content(String path) throws NoSuchFileException {
    Content content = files.get(path);
    if (content == null) {
      throw new NoSuchFileException(path);
    }
    return content;
  }

  private static final class Content implements Handle {
    private byte[] bytes = new byte[0];
    private int size;

    @Override
    public synchronized int read(long position, byte[] into, int length) {
      int from = (int) Math.min(position, size);
      int count = Math.min(length, size - from);
      System.arraycopy(bytes, from, into, 0, count);
      return count;
    }

    @Override
    public synchronized void write(long position, byte[] source, int length) {
      size = Math.max(size, Math.toIntExact(position + length));
      if (size > bytes.length) {
        bytes = Arrays.copyOf(bytes, size + size / 2);
      }
      System.arraycopy(source, 0, bytes, (int) position, length);
    }

    @Override
    public synchronized long size() {
      return size;
    }

    @Override
    public synchronized void truncate(long newSize) {
      size = (int) Math.min(size, newSize);
      bytes = Arrays.copyOf(bytes, size);
    }

    @Override
    public void sync() {}

    @Override
    public void close() {}
  }
}
