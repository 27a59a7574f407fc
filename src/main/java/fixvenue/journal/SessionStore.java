package fixvenue.journal;

import org.jspecify.annotations.Nullable;

/**
 * A FIX session's sequence numbers and sent messages. The messages stay in the journal; memory
 * holds only where each one is. Owned by the engine thread.
 */
public final class SessionStore {
  private final EdgeState edges;
  private final int id;
  private final String name;
  private int nextInbound = 1;
  private int nextOutbound = 1;
  private boolean changed;

  private SentIndex index = new SentIndex();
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
    long position = index.position(number);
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
    // A snapshot may list a skipped number, at position 0.
    if (position != 0) {
      index.add(number, position);
    }
    nextOutbound = number + 1;
  }

  void restoreReset() {
    index = new SentIndex();
    first = 1;
    firstOfDay = 1;
    restoreNumbers(1, 1);
  }

  void restoreAged(int keptFrom, int dayFrom) {
    index = index.from(keptFrom);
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
    for (SentIndex.Run run : index.runs()) {
      Output out = begin(writer, Records.INDEX);
      out.number(run.first);
      out.number(run.size);
      for (int i = 0; i < run.size; i++) {
        out.number(run.positions[i] - (i == 0 ? 0 : run.positions[i - 1]));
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
