package fixvenue.script.stage;

import fixvenue.fix.FixVersion;
import fixvenue.script.message.Captures;
import fixvenue.script.message.StepFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Everything that one run of one scenario acts on. */
public final class Stage implements AutoCloseable {
  private static final AtomicLong RUNS = new AtomicLong(System.currentTimeMillis());

  private final Target target;
  private final FixVersion version;
  private final String orderPrefix;
  private final Captures captures = new Captures();
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Map<String, Party> guests = new HashMap<>();
  private final Map<String, Set<String>> childrenSeen = new HashMap<>();
  private final List<Evidence> evidence = new ArrayList<>();

  public Stage(Target target, FixVersion version) {
    this.target = target;
    this.version = version;
    // A venue that is not reset would take the next scenario's ClOrdIDs for duplicates.
    this.orderPrefix =
        target.reset() ? "" : Long.toString(RUNS.incrementAndGet(), Character.MAX_RADIX) + "-";
  }

  /** Has somebody else play a member. */
  public void seat(String name, Party guest) {
    guests.put(name, guest);
  }

  public Party party(String name) {
    Party guest = guests.get(name);
    return guest != null ? guest : member(name);
  }

  public Member member(String name) {
    if (guests.containsKey(name)) {
      throw new StepFailure(name + " runs its own session, so this step cannot be done for it");
    }
    return members.computeIfAbsent(name, unused -> new Member(name, this));
  }

  public Target target() {
    return target;
  }

  public FixVersion version() {
    return version;
  }

  public Captures captures() {
    return captures;
  }

  /**
   * The control API.
   *
   * @throws NeedsApi if the venue has none
   */
  public ControlClient api() {
    ControlClient api = target.api();
    if (api == null) {
      throw new NeedsApi();
    }
    return api;
  }

  public String sessionPath(String member) {
    return "sessions/" + ControlClient.encode(target.sender(member));
  }

  /** Waits for the end of a link that the operator has cut. */
  public void cutOff(String name) {
    Party party = guests.containsKey(name) ? guests.get(name) : members.get(name);
    if (party != null) {
      party.cutOff();
    }
  }

  /** For a call of the API that may have cut the link of a member whom the runner does not play. */
  public void cutOffGuests() {
    guests.values().forEach(Party::cutOff);
  }

  /** A ClOrdID as the script wrote it. */
  public String orderName(String clOrdId) {
    return clOrdId.startsWith(orderPrefix) ? clOrdId.substring(orderPrefix.length()) : clOrdId;
  }

  /** The ClOrdIDs of an away venue's children that checks have accounted for. They add to it. */
  public Set<String> childrenSeen(String venue) {
    return childrenSeen.computeIfAbsent(venue, unused -> new HashSet<>());
  }

  public void witness(Evidence message) {
    evidence.add(message);
  }

  /** The messages that have passed since the last call. */
  public List<Evidence> takeEvidence() {
    List<Evidence> taken = List.copyOf(evidence);
    evidence.clear();
    return taken;
  }

  /** Fails if any member has a message that no line took. */
  public void requireNothingLeft() {
    members.values().forEach(Party::expectNothing);
    guests.values().forEach(Party::expectNothing);
  }

  @Override
  public void close() {
    members.values().forEach(Member::leave);
    if (!target.reset()) {
      members.values().forEach(Member::awaitLoggedOff);
    }
  }

  public Deadline deadline(@Nullable Duration wait) {
    return Deadline.in(wait == null ? target.patience() : wait);
  }

  Deadline deadline() {
    return deadline(null);
  }

  String orderPrefix() {
    return orderPrefix;
  }

  /** Lets the venue settle, if it can be asked to. */
  public void settle() {
    ControlClient api = target.api();
    if (api != null) {
      api.settle();
    }
  }
}
