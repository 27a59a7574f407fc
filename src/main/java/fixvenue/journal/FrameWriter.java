package fixvenue.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Appends frames to one file. */
final class FrameWriter implements Closeable {
  private final Volume.Handle file;
  private final long number;
  private long end;
  private long syncedEnd;

  /** Continues a file after its last good frame. */
  FrameWriter(Volume.Handle file, long number, long end) {
    this.file = file;
    this.number = number;
    this.end = end;
    syncedEnd = end;
  }

  /** Starts a file that is empty or all zeros. */
  static FrameWriter begin(Volume.Handle file, long number) throws IOException {
    byte[] title = (Frame.TITLE + Frame.FORMAT + "\n").getBytes(StandardCharsets.US_ASCII);
    file.write(0, title, title.length);
    FrameWriter writer = new FrameWriter(file, number, title.length);
    Output schema = emptyFrame();
    schema.text(Schema.CORE.text());
    writer.write(Frame.SCHEMA, schema);
    return writer;
  }

  static Output emptyFrame() {
    Output out = new Output();
    out.resize(Frame.HEADER_BYTES);
    return out;
  }

  long number() {
    return number;
  }

  /** Of its end, in the whole journal. */
  long position() {
    return Frame.position(number, end);
  }

  long end() {
    return end;
  }

  /** Writes the frame and empties it for the next. */
  void write(byte kind, Output frame) throws IOException {
    Frame.finish(frame, kind, position());
    file.write(end, frame.array(), frame.size());
    end += frame.size();
    frame.resize(Frame.HEADER_BYTES);
  }

  /**
   * After a failure the system may keep the frames in its cache and never write them. They are cut
   * off, or a restart would read them there and build on what the disk lacks.
   */
  void sync() throws IOException {
    try {
      file.sync();
      syncedEnd = end;
    } catch (IOException e) {
      try {
        file.truncate(syncedEnd);
      } catch (IOException also) {
        e.addSuppressed(also);
      }
      throw e;
    }
  }

  /** Writes an empty last frame, gives back the unused space and closes the file. */
  void finish(byte kind) throws IOException {
    write(kind, emptyFrame());
    file.truncate(end);
    sync();
    file.close();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
