package fixvenue.simulator;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The stored form of a ledger's entries, format 1. A later format adds letters; none changes. */
final class EntryCodec {
  private EntryCodec() {}

  static void write(DataOutput out, Entry entry) throws IOException {
    if (entry instanceof Entry.Booked booked) {
      out.writeByte('B');
      out.writeUTF(booked.symbol());
      writeLevels(out, booked.book().bids());
      writeLevels(out, booked.book().asks());
    } else if (entry instanceof Entry.Behaved behaved) {
      Behavior behavior = behaved.behavior();
      out.writeByte('M');
      out.writeUTF(behavior.mode().word());
      out.writeInt(behavior.delayMs());
      out.writeInt(behavior.fillSize());
      out.writeBoolean(behavior.duplicate());
      out.writeBoolean(behavior.unknownTags());
    } else if (entry instanceof Entry.Ticketed ticketed) {
      out.writeByte('T');
      writeTicket(out, ticketed.ticket());
    } else if (entry instanceof Entry.Numbered numbered) {
      out.writeByte('N');
      out.writeInt(numbered.nextIn());
      out.writeInt(numbered.nextOut());
    } else {
      out.writeByte('F');
    }
  }

  static Entry read(DataInput in) throws IOException {
    byte kind = in.readByte();
    return switch (kind) {
      case 'B' -> new Entry.Booked(in.readUTF(), new SimulatedBook(readLevels(in), readLevels(in)));
      case 'M' ->
          new Entry.Behaved(
              new Behavior(
                  Mode.parse(in.readUTF()),
                  in.readInt(),
                  in.readInt(),
                  in.readBoolean(),
                  in.readBoolean()));
      case 'T' -> new Entry.Ticketed(readTicket(in));
      case 'N' -> new Entry.Numbered(in.readInt(), in.readInt());
      case 'F' -> new Entry.Forgot();
      default -> throw new IOException("unknown entry " + kind);
    };
  }

  private static void writeLevels(DataOutput out, List<BookLevel> levels) throws IOException {
    out.writeShort(levels.size());
    for (BookLevel level : levels) {
      out.writeLong(level.price());
      out.writeInt(level.size());
      out.writeInt(level.hidden());
    }
  }

  private static List<BookLevel> readLevels(DataInput in) throws IOException {
    List<BookLevel> levels = new ArrayList<>();
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      levels.add(new BookLevel(in.readLong(), in.readInt(), in.readInt()));
    }
    return levels;
  }

  private static void writeTicket(DataOutput out, Ticket ticket) throws IOException {
    Terms terms = ticket.terms();
    out.writeUTF(terms.clOrdId());
    out.writeUTF(terms.symbol());
    out.writeUTF(terms.side());
    out.writeLong(terms.price());
    out.writeInt(terms.size());
    out.writeBoolean(terms.iso());
    out.writeUTF(terms.timeInForce());
    out.writeByte(ticket.stage().letter);
    out.writeShort(ticket.fills().size());
    for (Trade fill : ticket.fills()) {
      out.writeLong(fill.price());
      out.writeInt(fill.size());
    }
    out.writeUTF(ticket.rejection());
    out.writeInt(ticket.statusRequests());
  }

  private static Ticket readTicket(DataInput in) throws IOException {
    Terms terms =
        new Terms(
            in.readUTF(),
            in.readUTF(),
            in.readUTF(),
            in.readLong(),
            in.readInt(),
            in.readBoolean(),
            in.readUTF());
    Ticket.Stage stage = stage(in.readByte());
    List<Trade> fills = new ArrayList<>();
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      fills.add(new Trade(in.readLong(), in.readInt()));
    }
    return new Ticket(terms, stage, List.copyOf(fills), in.readUTF(), in.readInt());
  }

  private static Ticket.Stage stage(byte letter) throws IOException {
    for (Ticket.Stage stage : Ticket.Stage.values()) {
      if (stage.letter == letter) {
        return stage;
      }
    }
    throw new IOException("unknown stage " + letter);
  }
}
