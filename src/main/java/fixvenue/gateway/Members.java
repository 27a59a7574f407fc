package fixvenue.gateway;

import fixvenue.core.order.Owner;
import fixvenue.engine.Engine;
import fixvenue.session.FixSession;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Members' sessions as the operator sees them: their settings, and the faults that the gateway
 * plays on them. A name is a SenderCompID, which need not have logged on yet. Every change survives
 * a restart. The engine thread's.
 */
public final class Members {
  /** The longest that reports can be delayed. */
  public static final Duration LONGEST_DELAY = Duration.ofMinutes(10);

  private static final String NOTES = "gateway/";

  private final Engine engine;
  private final GatewaySettings configured;
  private final Function<String, @Nullable FixSession> sessions;
  private final Map<String, Member> byName = new HashMap<>();
  private final Map<Owner, List<Member>> followers = new HashMap<>();

  private List<Member> dropCopies = List.of();

  Members(
      Engine engine, GatewaySettings configured, Function<String, @Nullable FixSession> sessions) {
    this.engine = engine;
    this.configured = configured;
    this.sessions = sessions;
  }

  /** Brings back every session that is configured, is known or has notes. */
  void recover(List<String> known) {
    for (String key : List.copyOf(engine.notes().under(NOTES).keySet())) {
      String name = key.substring(NOTES.length(), key.indexOf('/', NOTES.length()));
      get(URLDecoder.decode(name, StandardCharsets.UTF_8));
    }
    configured.sessions().keySet().forEach(this::get);
    known.forEach(this::get);
  }

  /** Where a session's notes are kept. */
  static String prefix(String name) {
    return NOTES + URLEncoder.encode(name, StandardCharsets.UTF_8) + "/";
  }

  public MemberSettings settings(String name) {
    Member member = byName.get(name);
    return member == null ? configured.of(name) : member.settings();
  }

  /**
   * Changes the settings that are named, over those of the configuration.
   *
   * @throws IllegalArgumentException as {@link MemberSettings#with} does, having changed nothing
   */
  public void configure(String name, Map<String, String> changes) {
    get(name).configure(changes);
    findDropCopies();
  }

  public Duration delay(String name) {
    Member member = byName.get(name);
    return member == null ? Duration.ZERO : member.line().delay();
  }

  /** Delays the session's reports. Zero ends that, and sends those that are waiting. */
  public void delay(String name, Duration delay) {
    if (delay.isNegative() || delay.compareTo(LONGEST_DELAY) > 0) {
      throw new IllegalArgumentException(
          "a delay is from 0 to " + LONGEST_DELAY.toMillis() + " ms");
    }
    get(name).delay(delay);
  }

  /** Rejects the session's next new order, with this sentence or, if it is blank, a stock one. */
  public void rejectNext(String name, String text) {
    get(name)
        .rejectNext(text.isBlank() ? "the operator asked for this order to be rejected" : text);
  }

  /** Puts every session back to the configuration, with no faults. */
  public void reset() {
    byName.values().forEach(Member::reset);
    byName.values().removeIf(member -> member.line().session() == null && !member.isDropCopy());
    findDropCopies();
  }

  @Nullable Member find(String name) {
    return byName.get(name);
  }

  Member get(String name) {
    Member member = byName.get(name);
    if (member == null) {
      DelayLine line = new DelayLine(engine, prefix(name) + "delayed/", () -> sessions.apply(name));
      member = new Member(name, configured.of(name), engine.notes(), line);
      byName.put(name, member);
      if (member.isDropCopy()) {
        findDropCopies();
      }
    }
    return member;
  }

  void endDay() {
    byName.values().forEach(Member::endDay);
  }

  /** The drop copies that follow an owner's orders. */
  List<Member> followers(Owner owner) {
    return dropCopies.isEmpty()
        ? dropCopies
        : followers.computeIfAbsent(
            owner, absent -> dropCopies.stream().filter(each -> each.follows(owner)).toList());
  }

  private void findDropCopies() {
    followers.clear();
    dropCopies = byName.values().stream().filter(Member::isDropCopy).toList();
  }
}
