package fixvenue.gateway;

import fixvenue.core.message.Event;
import fixvenue.core.order.Owner;
import fixvenue.fix.FixVersion;
import fixvenue.journal.Notes;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the gateway keeps for one SenderCompID, which may not have logged on yet. What the operator
 * sets is kept in the journal's notes. The engine thread's.
 */
final class Member {
  private static final String SETTING = "setting/";
  private static final String REJECT_NEXT = "reject-next";
  private static final String DELAY = "delay";
  private static final String MASS_CANCEL = "mass-cancel/";

  private final String name;
  private final Notes notes;
  private final MemberSettings configured;
  private final DelayLine line;
  private final EarlyCopies earlyCopies;

  /** Today's mass cancels' ClOrdIDs. The notes have them too, but every request asks. */
  private final Set<String> massCancels = new HashSet<>();

  private MemberSettings settings;
  private RateLimit rateLimit;
  private @Nullable String nextRejection;
  private @Nullable Sender sender;

  Member(String name, MemberSettings configured, Notes notes, DelayLine line) {
    this.name = name;
    this.notes = notes;
    this.configured = configured;
    this.line = line;
    earlyCopies = new EarlyCopies(notes, key("copies/"));
    MemberSettings changed = configured;
    for (Map.Entry<String, String> note : notes.under(key(SETTING)).entrySet()) {
      changed = changed.with(note.getKey().substring(key(SETTING).length()), note.getValue());
    }
    settings = changed;
    for (String used : notes.under(key(MASS_CANCEL)).keySet()) {
      massCancels.add(used.substring(key(MASS_CANCEL).length()));
    }
    rateLimit = new RateLimit(changed.maxRate(), System.nanoTime());
    nextRejection = notes.get(key(REJECT_NEXT));
    String delay = notes.get(key(DELAY));
    line.delay(Duration.ofMillis(delay == null ? 0 : Long.parseLong(delay)));
  }

  String name() {
    return name;
  }

  MemberSettings settings() {
    return settings;
  }

  DelayLine line() {
    return line;
  }

  EarlyCopies earlyCopies() {
    return earlyCopies;
  }

  Sender sender(FixVersion version) {
    if (sender == null || sender.version() != version) {
      sender = Sender.of(name, version, settings);
    }
    return sender;
  }

  boolean isDropCopy() {
    return settings.dropCopy() != MemberSettings.DropCopy.NONE;
  }

  /** Whether this session, as a drop copy, follows another's orders. */
  boolean follows(Owner owner) {
    List<String> followed =
        settings.dropCopyOf().isEmpty() ? List.of(settings.memberOf(name)) : settings.dropCopyOf();
    return !owner.session().equals(name)
        && (followed.contains(owner.member())
            || followed.contains(owner.session())
            || followed.contains("*"));
  }

  /** Whether it is sent a copy of this report, of an order that it follows. */
  boolean wantsCopyOf(Event event) {
    boolean fill = event instanceof Event.Filled || event instanceof Event.FillAmended;
    boolean answersAQuestion =
        event instanceof Event.StatusReported
            || event instanceof Event.MassCancelled
            || (event instanceof Event.Rejected rejected && rejected.repeated());
    return !answersAQuestion && (fill || settings.dropCopy() == MemberSettings.DropCopy.ALL);
  }

  boolean isWithinRate() {
    return settings.maxRate() == 0 || rateLimit.admits(System.nanoTime());
  }

  /** Changes all of these settings, or none if one is wrong. */
  void configure(Map<String, String> changes) {
    MemberSettings changed = settings;
    for (Map.Entry<String, String> change : changes.entrySet()) {
      changed = changed.with(change.getKey(), change.getValue());
    }
    changes.forEach(
        (setting, value) -> notes.put(key(SETTING + setting.toLowerCase(Locale.ROOT)), value));
    adopt(changed);
  }

  void delay(Duration delay) {
    notes.put(key(DELAY), Long.toString(delay.toMillis()));
    line.delay(delay);
  }

  void rejectNext(String text) {
    notes.put(key(REJECT_NEXT), text);
    nextRejection = text;
  }

  /** The text with which the operator asked for this order to be rejected, or null. */
  @Nullable String takeRejection() {
    String text = nextRejection;
    if (text != null) {
      notes.remove(key(REJECT_NEXT));
      nextRejection = null;
    }
    return text;
  }

  /** Takes a mass cancel's ClOrdID for the rest of the day, or returns false if it is taken. */
  boolean claimMassCancel(String clOrdId) {
    notes.put(key(MASS_CANCEL + clOrdId), "used");
    return massCancels.add(clOrdId);
  }

  boolean usedForMassCancel(String clOrdId) {
    return massCancels.contains(clOrdId);
  }

  void endDay() {
    forget(MASS_CANCEL);
    massCancels.clear();
  }

  /** Back to the configuration. Reports that were being delayed are dropped. */
  void reset() {
    earlyCopies.discard();
    line.discard();
    line.delay(Duration.ZERO);
    forget("");
    massCancels.clear();
    nextRejection = null;
    adopt(configured);
  }

  private void adopt(MemberSettings next) {
    if (next.maxRate() != settings.maxRate()) {
      rateLimit = new RateLimit(next.maxRate(), System.nanoTime());
    }
    settings = next;
    sender = null;
  }

  private void forget(String subject) {
    List.copyOf(notes.under(key(subject)).keySet()).forEach(notes::remove);
  }

  private String key(String subject) {
    return Members.prefix(name) + subject;
  }
}
