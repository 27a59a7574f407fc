package fixvenue.survival;

import fixvenue.fix.FixMessage;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.session.Peer;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/**
 * A member that outlives the venue. It keeps all that it sent and received, resends when asked,
 * asks for what it missed, and notes anything that a correct venue cannot do.
 */
final class Oms {
  final String name;
  final List<String> faults = new CopyOnWriteArrayList<>();

  /** Application messages by sequence number: a type, a bar and the fields. */
  final NavigableMap<Integer, String> requests = new TreeMap<>();

  final NavigableMap<Integer, FixMessage> reports = new TreeMap<>();
  final Set<Integer> requestsResent = new HashSet<>();
  int reportsRecovered;

  private final String version;
  private final Runnable onReport;
  private final Set<String> echoes = new HashSet<>();
  private final NavigableSet<Integer> ahead = new TreeSet<>();
  private Peer peer;
  private Thread reader;
  private int nextOut = 1;
  private int expected = 1;
  private int highestSeen;
  private boolean asked;

  Oms(String name, String version, Runnable onReport) {
    this.name = name;
    this.version = version;
    this.onReport = onReport;
  }

  void connect(VenueProcess venue) throws InterruptedException {
    awaitDisconnect();
    peer = venue.peer(name).speaking(version);
    asked = false;
    transmit("A", "98=0|108=0");
    reader = new Thread(this::read, name);
    reader.start();
  }

  void awaitDisconnect() throws InterruptedException {
    if (reader != null) {
      reader.join();
      peer.close();
    }
  }

  /** It counts as sent even if the venue is dead, as in a real store-and-forward engine. */
  synchronized void request(String type, String fields) {
    requests.put(nextOut, type + "|" + fields);
    transmit(type, fields);
  }

  /** Returns once both directions are in sequence, and all that the venue has sent is here. */
  synchronized void catchUp() throws InterruptedException {
    for (int attempt = 0; attempt < 600 && faults.isEmpty(); attempt++) {
      // A TestRequest that is sent during a gap may be gap-filled, so it is repeated.
      echoes.clear();
      String id = "T" + nextOut;
      transmit("1", "112=" + id);
      long deadline = System.nanoTime() + 200_000_000L * (1 + attempt / 5);
      while (System.nanoTime() < deadline) {
        if (echoes.contains(id) && expected > highestSeen) {
          return;
        }
        wait(20);
      }
    }
    throw new AssertionError(name + " cannot catch up: " + faults);
  }

  /** Every report must come again, and unchanged. */
  synchronized void askForEverything() throws InterruptedException {
    expected = 1;
    asked = true;
    transmit("2", "7=1|16=0");
    catchUp();
  }

  private synchronized void transmit(String type, String fields) {
    write(peer.at(nextOut++).message(type, fields));
  }

  private void write(String message) {
    try {
      peer.raw(message);
    } catch (UncheckedIOException killed) {
      asked = true;
    }
  }

  private void read() {
    try {
      for (FixMessage message = peer.poll(); message != null; message = peer.poll()) {
        take(message);
      }
    } catch (RuntimeException | AssertionError e) {
      faults.add(name + " cannot read: " + e);
    }
  }

  private synchronized void take(FixMessage message) {
    int number = message.whole(Tags.MSG_SEQ_NUM);
    boolean again = message.is(Tags.POSS_DUP_FLAG, 'Y');
    if (!again && number <= highestSeen) {
      faults.add("a sequence number was used twice: " + message);
    }
    highestSeen = Math.max(highestSeen, number);
    int end = number + 1;
    switch (message.type()) {
      case MsgTypes.LOGON -> {}
      case MsgTypes.HEARTBEAT -> echoes.add(message.get(Tags.TEST_REQ_ID, ""));
      case MsgTypes.RESEND_REQUEST -> resendFrom(message.whole(Tags.BEGIN_SEQ_NO));
      case MsgTypes.SEQUENCE_RESET -> {
        end = message.whole(Tags.NEW_SEQ_NO);
        if (!reports.subMap(number, end).isEmpty()) {
          faults.add("a report was gap-filled: " + message);
        }
      }
      case MsgTypes.EXECUTION_REPORT, MsgTypes.CANCEL_REJECT -> keep(number, message, again);
      default -> faults.add("unexpected: " + message);
    }
    IntStream.range(Math.max(number, expected), end).forEach(ahead::add);
    while (ahead.remove(expected)) {
      expected++;
    }
    if (!ahead.isEmpty() && !asked) {
      asked = true;
      transmit("2", "7=" + expected + "|16=0");
    }
    notifyAll();
  }

  private void keep(int number, FixMessage report, boolean again) {
    FixMessage first = reports.putIfAbsent(number, report);
    if (first == null) {
      reportsRecovered += again ? 1 : 0;
      onReport.run();
    } else if (!substance(first).equals(substance(report))) {
      faults.add("a report changed from " + first + " to " + report);
    }
  }

  /** All but what a resend must change. The first sending time is part of it. */
  static String substance(FixMessage report) {
    String sent = report.get(Tags.ORIG_SENDING_TIME, report.text(Tags.SENDING_TIME));
    return sent + report.toString().replaceAll("(?<=\\|)(9|10|43|52|122)=[^|]*\\|", "");
  }

  private void resendFrom(int first) {
    String again = "43=Y|122=20200101-00:00:00|";
    for (int number = first; number < nextOut; number++) {
      String request = requests.get(number);
      if (request != null) {
        requestsResent.add(number);
      }
      write(
          request == null
              ? peer.at(number).message("4", again + "123=Y|36=" + (number + 1))
              : peer.at(number).message(request.substring(0, 1), again + request.substring(2)));
    }
  }
}
