package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.journal.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Nonsense in well-formed frames may end its own connection, and can harm nothing else. */
class SessionFuzzTest {
  private static final List<String> TYPES =
      List.of("0", "1", "2", "2", "3", "4", "4", "5", "A", "F");
  private static final List<Integer> TAGS =
      List.of(7, 16, 34, 36, 43, 45, 50, 52, 95, 96, 108, 112, 122, 123, 141);
  private static final List<String> VALUES =
      List.of("", "0", "1", "2", "5", "-1", "Y", "Y", "N", "x", "1.5", "2147483647", "99999999999");

  @Test
  void theVenueAndTheSessionOutliveRandomSessionMessages() {
    Random random = new Random(5);
    try (Rig rig = new Rig();
        Warnings warnings = new Warnings("fixvenue")) {
      Peer bystander = rig.peer("BYSTANDER").logon();
      for (int round = 0; round < 400; round++) {
        try (Peer peer = rig.peer("M").logon("141=Y")) {
          peer.send("D", "11=o" + round).expect("34=2|11=o" + round);
          StringBuilder nonsense = new StringBuilder();
          for (int i = 0; i < 8; i++) {
            nonsense.append(message(peer, random));
          }
          peer.raw(nonsense.toString()).stopWriting();
          while (peer.poll() != null) {
            assertThat(rig.engine.running()).isTrue();
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      bystander.expectNothing();
      assertThat(rig.bids()).hasSize(400);
      // The largest int is among the values, and using up its numbers does end a session.
      assertThat(warnings.lines()).allMatch(line -> line.contains("MsgSeqNum can go no higher"));
    }
  }

  private static String message(Peer peer, Random random) {
    StringBuilder fields = new StringBuilder();
    for (int count = random.nextInt(6); count > 0; count--) {
      fields.append(pick(TAGS, random)).append('=').append(pick(VALUES, random)).append('|');
    }
    String header = "49=M|56=VENUE|34=" + peer.next() + "|52=" + Peer.now() + "|";
    peer.at(peer.next() + (random.nextInt(5) == 0 ? random.nextInt(5) - 1 : 1));
    String type = "35=" + pick(TYPES, random) + "|";
    return peer.frame(type + (random.nextInt(4) == 0 ? fields + header : header + fields));
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
