package fixvenue.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Appends frames to one file. */
final class FrameWriter implements Closeable {
  private final Volume.Handle file;
  private final long number;
  private long end;

  /** Continues a file after its last good frame. */
  FrameWriter(Volume.Handle file, long number, long end) {
    this.file = file;
    this.number = number;
    this.end = end;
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

  void sync() throws IOException {
    file.sync();
  }

  /** Writes an empty last frame, gives back the unused space and closes the file. */
  void finish(byte kind) throws IOException {
    write(kind, emptyFrame());
    file.truncate(end);
    file.sync();
    file.close();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
