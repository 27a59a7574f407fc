package fixvenue.journal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A FIX session's sequence numbers and sent messages. The messages stay in the journal; memory
 * holds only where each one is. Owned by the engine thread.
 */
public final class SessionStore {
  private static final int INDEX_RUN = 1 << 14;

  private final EdgeState edges;
  private final int id;
  private final String name;
  private int nextInbound = 1;
  private int nextOutbound = 1;
  private boolean changed;

  /** The positions of messages {@code first} and on; 0 for a number that was skipped. */
  private long[] positions = {};

  private int first = 1;
  private int firstOfDay = 1;

  SessionStore(EdgeState edges, int id, String name) {
    this.edges = edges;
    this.id = id;
    this.name = name;
  }

  public int nextInbound() {
    return nextInbound;
  }

  public int nextOutbound() {
    return nextOutbound;
  }

  public void setNextInbound(int next) {
    nextInbound = next;
    markChanged();
  }

  /** Leaves outbound numbers unused. */
  public void skip(int count) {
    nextOutbound = Math.addExact(nextOutbound, count);
    markChanged();
  }

  /** Stores the message that bears the next outbound number. */
  public void append(byte[] message) {
    Output out = begin(edges.log(), Records.SENT);
    out.number(nextOutbound);
    restoreSent(nextOutbound, edges.log().position());
    out.fixed(message.length);
    out.fixed(Frame.checksum(message, 0, message.length));
    out.bytes(message);
  }

  /** A message, or null if its number was skipped or it is no longer kept. */
  public byte @Nullable [] message(int number) {
    boolean indexed = number >= first && number - first < positions.length;
    long position = indexed ? positions[number - first] : 0;
    return position == 0 ? null : edges.message(position);
  }

  /** The lowest number whose message may still be kept. */
  public int firstKept() {
    return first;
  }

  /** Starts both directions again from 1. */
  public void reset() {
    begin(edges.log(), Records.RESET);
    restoreReset();
  }

  /** A trading day ended: forgets the messages of the days before that one. */
  public void age() {
    restoreAged(firstOfDay, nextOutbound);
    writeAged(edges.log());
  }

  void restoreNumbers(int inbound, int outbound) {
    nextInbound = inbound;
    nextOutbound = outbound;
  }

  void restoreSent(int number, long position) {
    int index = number - first;
    if (index >= positions.length) {
      positions = Arrays.copyOf(positions, Math.max(16, index + 1 + index / 2));
    }
    positions[index] = position;
    nextOutbound = number + 1;
  }

  void restoreReset() {
    positions = new long[0];
    first = 1;
    firstOfDay = 1;
    restoreNumbers(1, 1);
  }

  void restoreAged(int keptFrom, int dayFrom) {
    int from = Math.min(keptFrom - first, positions.length);
    int to = Math.max(from, Math.min(nextOutbound - first, positions.length));
    positions = Arrays.copyOfRange(positions, from, to);
    first = keptFrom;
    firstOfDay = dayFrom;
  }

  void writeName(RecordWriter writer) {
    writer.begin(Records.STORE).text(name);
  }

  /** Once a batch, however many messages moved the numbers. */
  void writeChange() {
    changed = false;
    writeNumbers(edges.log());
  }

  void snapshot(RecordWriter writer) {
    writeName(writer);
    writeAged(writer);
    int kept = Math.min(nextOutbound - first, positions.length);
    for (int from = 0; from < kept; from += INDEX_RUN) {
      int to = Math.min(kept, from + INDEX_RUN);
      Output out = begin(writer, Records.INDEX);
      out.number((long) first + from);
      out.number((long) to - from);
      for (int i = from; i < to; i++) {
        out.number(positions[i] - (i == from ? 0 : positions[i - 1]));
      }
    }
    writeNumbers(writer);
  }

  private void writeNumbers(RecordWriter writer) {
    Output out = begin(writer, Records.NUMBERS);
    out.number(nextInbound);
    out.number(nextOutbound);
  }

  private void writeAged(RecordWriter writer) {
    Output out = begin(writer, Records.AGED);
    out.number(first);
    out.number(firstOfDay);
  }

  private Output begin(RecordWriter writer, int kind) {
    Output out = writer.begin(kind);
    out.number(id);
    return out;
  }

  private void markChanged() {
    if (!changed) {
      changed = true;
      edges.changed(this);
    }
  }
}
