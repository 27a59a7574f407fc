package fixvenue.session;

import fixvenue.journal.JournalException;
import fixvenue.journal.SessionStore;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import quickfix.MessageStore;

/** QuickFIX/J's store, kept in the journal. Owned by the engine thread. */
final class JournaledStore implements MessageStore {
  private final SessionStore store;
  private final Observer observer;
  private byte[] lastStored = {};

  /** What the connection must know of. */
  interface Observer {
    void onResendRequested(int first, int end);

    void onReset();

    void onFailure(JournalException cause);
  }

  JournaledStore(SessionStore store, Observer observer) {
    this.store = store;
    this.observer = observer;
  }

  /** The message just stored, once; or none, if QuickFIX/J is sending one that it did not store. */
  byte[] takeStored() {
    byte[] message = lastStored;
    lastStored = new byte[0];
    return message;
  }

  /** QuickFIX/J would only log a failure here and carry on, so the observer is told. */
  @Override
  public boolean set(int number, String message) {
    lastStored = message.getBytes(StandardCharsets.ISO_8859_1);
    try {
      store.append(lastStored);
    } catch (JournalException e) {
      observer.onFailure(e);
    }
    return true;
  }

  /**
   * QuickFIX/J would load the whole range into memory. It is given nothing, the gap fill that it
   * makes of that is dropped, and the {@link Outbox} streams the range instead.
   */
  @Override
  public void get(int first, int last, Collection<String> messages) {
    lastStored = new byte[0];
    observer.onResendRequested(Math.max(1, first), last + 1);
  }

  @Override
  public int getNextSenderMsgSeqNum() {
    return store.nextOutbound();
  }

  @Override
  public int getNextTargetMsgSeqNum() {
    return store.nextInbound();
  }

  @Override
  public void setNextSenderMsgSeqNum(int next) {
    store.skip(next - store.nextOutbound());
  }

  @Override
  public void setNextTargetMsgSeqNum(int next) {
    store.setNextInbound(next);
  }

  /** Storing the message has done this. */
  @Override
  public void incrNextSenderMsgSeqNum() {}

  @Override
  public void incrNextTargetMsgSeqNum() {
    store.setNextInbound(store.nextInbound() + 1);
  }

  /** Sessions have no schedule, so their age is of no account. */
  @Override
  public Date getCreationTime() {
    return Date.from(Instant.EPOCH);
  }

  @Override
  public void reset() {
    observer.onReset();
    store.reset();
  }

  @Override
  public void refresh() {}
}
