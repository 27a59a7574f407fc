package fixvenue.simulator;

import static fixvenue.simulator.Books.book;
import static fixvenue.simulator.Books.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerTest {
  private static final Behavior FAULTY = new Behavior(Mode.LOSE_REPORTS, 5, 10, true, false);
  private static final SimulatedBook BOOK = book("100+50@9.99", "300@10.02");

  @TempDir Path folder;

  @Test
  void everyKindOfEntryComesBack() throws IOException {
    write();
    assertWritten(new Ledger(file()));
  }

  /** These bytes were written by release 1.0.0, and every later release must read them. */
  @Test
  void formatOneOpens() throws IOException {
    Files.write(file(), HexFormat.of().parseHex(FORMAT_ONE.replaceAll("\\s", "")));
    assertWritten(new Ledger(file()));
  }

  @Test
  void aRecordCutAnywhereCountsForNothingAndTheFileGoesOn() throws IOException {
    long before = write();
    byte[] whole = Files.readAllBytes(file());
    for (int cut = (int) before; cut < whole.length; cut += 7) {
      Files.write(file(), Arrays.copyOf(whole, cut));
      try (Ledger ledger = new Ledger(file())) {
        assertThat(ledger.ticket("7")).isNull();
        assertThat(ledger.book("ABC")).isEqualTo(SimulatedBook.EMPTY);
        ledger.commit(9, 9);
      }
      assertThat(new Ledger(file()).numbers()).isEqualTo(new Entry.Numbered(9, 9));
    }
  }

  @Test
  void damageBeforeTheLastRecordIsRefusedAndChangesNothing() throws IOException {
    long last = write();
    byte[] whole = Files.readAllBytes(file());
    for (int at = 0; at < last; at++) {
      byte[] damaged = whole.clone();
      damaged[at] ^= 0x10;
      Files.write(file(), damaged);
      assertThatThrownBy(() -> new Ledger(file()))
          .hasMessageContaining(at >= 4 && at < 8 ? "this release reads format 1" : "is damaged");
      assertThat(file()).hasBinaryContent(damaged);
    }
  }

  @Test
  void whatAPowerCutLeavesAtTheEndIsATornTail() throws IOException {
    write();
    byte[] whole = Files.readAllBytes(file());
    byte[] noise = new byte[40];
    new Random(1).nextBytes(noise);
    Files.write(file(), noise, StandardOpenOption.APPEND);
    assertWritten(new Ledger(file()));

    Arrays.fill(whole, whole.length - 20, whole.length, (byte) 0);
    Files.write(file(), whole);
    assertThat(new Ledger(file()).numbers()).isEqualTo(new Entry.Numbered(2, 2));
  }

  @Test
  void theFileAndTheOrdersAreBoundedButAnUnansweredOrderIsKept() throws IOException {
    try (Ledger ledger = new Ledger(file())) {
      ledger.enter(new Entry.Ticketed(ticket("held", Ticket.Stage.WAITING)));
      for (int i = 1; i <= 200_000; i++) {
        ledger.enter(new Entry.Ticketed(ticket("" + i, Ticket.Stage.DONE)));
        if (i % 100 == 0) {
          ledger.confirm(ledger.arrivals());
          ledger.commit(i, i);
        }
      }
      assertThat(ledger.tickets(any -> true)).hasSize(Ledger.ORDERS_KEPT + 1);
    }
    assertThat(Files.size(file())).isLessThan(8 << 20);
    Ledger ledger = new Ledger(file());
    ledger.confirm(ledger.arrivals());
    assertThat(ledger.tickets(any -> true)).hasSize(Ledger.ORDERS_KEPT + 1);
    assertThat(ledger.ticket("held")).isNotNull();
    assertThat(ledger.ticket("200000")).isNotNull();
  }

  /** Gives the file's length before its last record, which holds the book and the order. */
  private long write() throws IOException {
    try (Ledger ledger = new Ledger(file())) {
      ledger.enter(new Entry.Ticketed(ticket("6", Ticket.Stage.DONE)));
      ledger.enter(new Entry.Behaved(FAULTY));
      ledger.commit(2, 2);
      long before = Files.size(file());
      ledger.enter(new Entry.Forgot());
      ledger.enter(new Entry.Booked("ABC", BOOK));
      ledger.enter(new Entry.Ticketed(ticket("7", Ticket.Stage.WITHHELD)));
      ledger.commit(3, 4);
      return before;
    }
  }

  private static void assertWritten(Ledger ledger) {
    assertThat(ledger.isFresh()).isFalse();
    assertThat(ledger.behavior()).isEqualTo(FAULTY);
    assertThat(ledger.book("ABC")).isEqualTo(BOOK);
    assertThat(ledger.tickets(any -> true)).containsExactly(ticket("7", Ticket.Stage.WITHHELD));
    assertThat(ledger.numbers()).isEqualTo(new Entry.Numbered(3, 4));
  }

  private static Ticket ticket(String id, Ticket.Stage stage) {
    Terms terms = new Terms(id, "ABC", "1", price("10.02"), 300, true, "3");
    return new Ticket(terms, stage, List.of(new Trade(price("10.01"), 100)), "", 2);
  }

  private Path file() {
    return folder.resolve("INET.ledger");
  }

  private static final String FORMAT_ONE =
      """
      465641570000000100000053ffffffacdd52fd824d000c6c6f73652d7265706f727473000000050000000a0100
      4e0000000200000002540001360003414243000131000000000098e4a00000012c010001334400010000000000
      98bd900000006400000000000200000065ffffff9a1d1a84f54642000341424300010000000000986f70000000
      64000000320001000000000098e4a00000012c00000000540001370003414243000131000000000098e4a00000
      012c01000133480001000000000098bd90000000640000000000024e0000000300000004
      """;
}
