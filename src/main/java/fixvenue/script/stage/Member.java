package fixvenue.script.stage;

import fixvenue.fix.FixVersion;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.script.message.Clause;
import fixvenue.script.message.Field;
import fixvenue.script.message.FixText;
import fixvenue.script.message.Idioms;
import fixvenue.script.message.StepFailure;
import fixvenue.script.message.Template;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A member that the runner plays. */
public final class Member implements Party {
  private static final Set<Integer> ORDER_NAMES = Set.of(Tags.CL_ORD_ID, Tags.ORIG_CL_ORD_ID);

  private final String name;
  private final Stage stage;
  private final Inbox inbox;
  private final Link link;
  private final OpenOrders orders = new OpenOrders();
  private boolean closeExpected;

  Member(String name, Stage stage) {
    this.name = name;
    this.stage = stage;
    this.inbox = new Inbox(stage.captures());
    this.link = new Link(name, stage, this::receive);
  }

  @Override
  public void send(Template message, @Nullable Duration wait) {
    requireConnection();
    link.send(withPrefix(Idioms.translate(message, link.version())));
    // The venue may not have read the message yet, so settling at once could overtake it.
    if (link.isKept()) {
      link.catchUp();
      stage.settle();
    }
  }

  public void sendRaw(String bytes) {
    requireConnection();
    link.write(bytes);
  }

  @Override
  public void expect(Template message, boolean anyOrder, @Nullable Duration wait) {
    requireEverConnected();
    Template expected = Idioms.translate(message, link.version());
    link.readUntil(() -> inbox.canAnswer(expected, anyOrder), stage.deadline(wait));
    if (inbox.isEmpty()) {
      throw new StepFailure(
          name + " got no message" + (link.isOpen() ? "" : ": the connection is closed"));
    }
    inbox.take(expected, anyOrder);
    if (!link.isKept()) {
      stage.settle();
    }
  }

  @Override
  public void expectNothing() {
    if (link.isKept() && link.isOpen()) {
      link.catchUp();
    } else {
      stage.settle();
      link.readUntil(() -> !inbox.isEmpty(), Deadline.in(Duration.ZERO));
    }
    inbox.requireEmpty(name + " got");
    if (link.everConnected() && !link.isOpen() && !closeExpected && !link.sawLogout()) {
      throw new StepFailure("the venue closed the connection of " + name);
    }
  }

  @Override
  public void expectDisconnect(@Nullable Duration wait) {
    requireEverConnected();
    link.readUntil(() -> !inbox.isEmpty() || !link.isOpen(), stage.deadline(wait));
    inbox.requireEmpty(name + " got");
    if (link.isOpen()) {
      throw new StepFailure("the connection of " + name + " is still open");
    }
    closeExpected = true;
    if (link.isKept()) {
      awaitLoggedOff();
    }
  }

  @Override
  public void ignore(Template messages) {
    inbox.ignore(Idioms.translate(messages, link.version()));
  }

  @Override
  public void logOn(Template logon, @Nullable Duration wait) {
    makeWayForConnection();
    if (!link.logOn(logon)) {
      throw new StepFailure("the venue did not accept the Logon of " + name + inbox.listing());
    }
    stage.settle();
  }

  @Override
  public void logOut(@Nullable Duration wait) {
    requireConnection();
    closeExpected = true;
    if (!link.logOut()) {
      throw new StepFailure("the venue did not answer the Logout of " + name);
    }
    awaitLoggedOff();
  }

  /** Opens a connection whose session layer is left to the script. */
  public void connect() {
    makeWayForConnection();
    link.connect(false);
  }

  public void drop() {
    if (link.isKept() && link.isOpen()) {
      link.catchUp();
    }
    closeExpected = true;
    link.close();
    awaitLoggedOff();
  }

  public void speak(FixVersion version) {
    link.speak(version);
  }

  public void setNextNumber(int number) {
    link.setNextOut(number);
  }

  @Override
  public void cutOff() {
    closeExpected = true;
    link.readUntil(() -> !link.isOpen(), stage.deadline());
  }

  /** Leaves the venue as a later scenario should find it. */
  void leave() {
    if (!stage.target().reset() && link.isKept() && link.isOpen()) {
      orders.cancels(stage.orderPrefix()).forEach(link::send);
      link.logOut();
    }
    link.close();
  }

  void awaitLoggedOff() {
    ControlClient api = stage.target().api();
    if (api != null && link.everConnected()) {
      String path = stage.sessionPath(name);
      if (!stage
          .deadline()
          .await(() -> !api.request("GET", path, "").body().path("loggedOn").asBoolean())) {
        throw new StepFailure("the venue still counts " + name + " as logged on");
      }
      api.settle();
    }
  }

  private void receive(FixText message) {
    orders.note(message);
    inbox.add(withoutPrefix(message));
  }

  private void makeWayForConnection() {
    if (link.isOpen() && !link.sawLogout()) {
      throw new StepFailure(name + " is already connected");
    }
    link.close();
    awaitLoggedOff();
    closeExpected = false;
  }

  private void requireEverConnected() {
    if (!link.everConnected()) {
      throw new StepFailure(name + " has not logged on: add \"" + name + " logs on\" above");
    }
  }

  private void requireConnection() {
    if (!link.everConnected()) {
      logOn(Template.of(MsgTypes.LOGON), null);
    } else if (!link.isOpen()) {
      throw new StepFailure("the connection of " + name + " is closed" + inbox.listing());
    }
  }

  private Template withPrefix(Template message) {
    return new Template(
        message.clauses().stream()
            .map(
                clause -> {
                  if (!ORDER_NAMES.contains(clause.tag()) || clause.kind() == Clause.Kind.ABSENT) {
                    return clause;
                  }
                  boolean captured = clause.kind() == Clause.Kind.CAPTURE;
                  String id = captured ? stage.captures().get(clause.value()) : clause.value();
                  return Clause.is(clause.tag(), stage.orderPrefix() + id);
                })
            .toList());
  }

  private FixText withoutPrefix(FixText message) {
    return new FixText(
        message.fields().stream()
            .map(
                field ->
                    ORDER_NAMES.contains(field.tag())
                        ? new Field(field.tag(), stage.orderName(field.value()))
                        : field)
            .toList());
  }
}
