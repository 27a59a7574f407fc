package fixvenue.journal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** A data folder. With {@code synced} off, writes reach the operating system and no further. */
record DiskVolume(Path root, boolean synced) implements Volume {
  private static final boolean SYNCS_FOLDERS = File.separatorChar == '/';

  @Override
  public List<String> list(String folder) throws IOException {
    if (!Files.isDirectory(root.resolve(folder))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(root.resolve(folder))) {
      return files.map(file -> file.getFileName().toString()).toList();
    } catch (NoSuchFileException deletedMeanwhile) {
      return List.of();
    }
  }

  @Override
  public Handle read(String path) throws IOException {
    return new OpenFile(FileChannel.open(root.resolve(path)), synced);
  }

  @Override
  public Handle write(String path) throws IOException {
    return new OpenFile(
        FileChannel.open(
            withFolder(path),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE),
        synced);
  }

  @Override
  public void move(String from, String to) throws IOException {
    Files.move(root.resolve(from), withFolder(to), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete(String path) throws IOException {
    Files.deleteIfExists(root.resolve(path));
  }

  @Override
  public void sync(String folder) throws IOException {
    if (synced && SYNCS_FOLDERS) {
      try (FileChannel channel = FileChannel.open(root.resolve(folder).toAbsolutePath())) {
        channel.force(true);
      }
    }
  }

  @Override
  public String describe(String path) {
    return root.resolve(path).toString();
  }

  private Path withFolder(String path) throws IOException {
    Path file = root.resolve(path);
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return file;
  }

  private record OpenFile(FileChannel channel, boolean synced) implements Handle {
    @Override
    public int read(long position, byte[] into, int length) throws IOException {
      ByteBuffer buffer = ByteBuffer.wrap(into, 0, length);
      int read = 0;
      while (buffer.hasRemaining() && read >= 0) {
        read = channel.read(buffer, position + buffer.position());
      }
      return buffer.position();
    }

    @Override
    public void write(long position, byte[] bytes, int length) throws IOException {
      ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, length);
      while (buffer.hasRemaining()) {
        channel.write(buffer, position + buffer.position());
      }
    }

    @Override
    public long size() throws IOException {
      return channel.size();
    }

    @Override
    public void truncate(long size) throws IOException {
      channel.truncate(size);
    }

    @Override
    public void sync() throws IOException {
      if (synced) {
        channel.force(false);
      }
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }
}
