package fixvenue.simulator;

import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.TreeMap;
import quickfix.MessageStore;

/**
 * A simulated venue's sequence numbers, and its latest reports for resending. Market data is never
 * resent. Reports that are gone, by age or by a restart, are still given to a status request.
 */
final class ReportStore implements MessageStore {
  private static final int REPORTS_KEPT = 4096;
  private static final String REPORT = "\00135=8\001";

  private final TreeMap<Integer, String> reports = new TreeMap<>();
  private final Runnable onReset;
  private final Instant created = Instant.now();
  private int nextIn;
  private int nextOut;

  ReportStore(Entry.Numbered numbers, Runnable onReset) {
    nextIn = numbers.nextIn();
    nextOut = numbers.nextOut();
    this.onReset = onReset;
  }

  @Override
  public boolean set(int sequence, String message) {
    if (message.contains(REPORT)) {
      reports.put(sequence, message);
      if (reports.size() > REPORTS_KEPT) {
        reports.pollFirstEntry();
      }
    }
    return true;
  }

  @Override
  public void get(int first, int last, Collection<String> messages) {
    if (first <= last) {
      messages.addAll(reports.subMap(first, true, last, true).values());
    }
  }

  @Override
  public int getNextSenderMsgSeqNum() {
    return nextOut;
  }

  @Override
  public int getNextTargetMsgSeqNum() {
    return nextIn;
  }

  @Override
  public void setNextSenderMsgSeqNum(int next) {
    nextOut = next;
  }

  @Override
  public void setNextTargetMsgSeqNum(int next) {
    nextIn = next;
  }

  @Override
  public void incrNextSenderMsgSeqNum() {
    nextOut++;
  }

  @Override
  public void incrNextTargetMsgSeqNum() {
    nextIn++;
  }

  @Override
  public Date getCreationTime() {
    return Date.from(created);
  }

  @Override
  public void reset() {
    reports.clear();
    nextIn = 1;
    nextOut = 1;
    onReset.run();
  }

  @Override
  public void refresh() {
    // Nothing else writes this store.
  }
}
