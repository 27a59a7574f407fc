package fixvenue.journal;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Where the journal's files are: a data folder, or memory. Paths are relative, with slashes. */
interface Volume {
  /** The names in a folder; none if there is no such folder. */
  List<String> list(String folder) throws IOException;

  Handle read(String path) throws IOException;

  /** Opens a file for reading and writing, creating it if need be. */
  Handle write(String path) throws IOException;

  /** Renames atomically, replacing the target. */
  void move(String from, String to) throws IOException;

  void delete(String path) throws IOException;

  /** Makes the names in a folder durable. */
  void sync(String folder) throws IOException;

  /** The path as the operator knows it. */
  String describe(String path);

  /** An open file. */
  interface Handle extends Closeable {
    /** Reads until {@code length} bytes or the file's end, and returns how many. */
    int read(long position, byte[] into, int length) throws IOException;

    void write(long position, byte[] bytes, int length) throws IOException;

    long size() throws IOException;

    void truncate(long size) throws IOException;

    void sync() throws IOException;
  }
}
