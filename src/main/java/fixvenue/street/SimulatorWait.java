package fixvenue.street;

import fixvenue.away.VenueLink;
import fixvenue.engine.Engine;
import fixvenue.session.FixSession;
import fixvenue.simulator.Progress;
import fixvenue.simulator.Simulators;
import java.util.function.BooleanSupplier;

/**
 * A round of settling with a venue in this process. It is exact, and sends nothing: it compares the
 * two ends' sequence numbers. Polled on the engine thread.
 */
final class SimulatorWait implements BooleanSupplier {
  private final Engine engine;
  private final VenueLink link;
  private final Simulators simulators;
  private final boolean forAnswers;

  /** Our next number when the round began; 0 until the link is ready. */
  private int sent;

  /** The venue's next number once it had answered those; 0 until then. */
  private int answered;

  /** Without {@code forAnswers} it waits only until the link is ready or down. */
  SimulatorWait(Engine engine, VenueLink link, Simulators simulators, boolean forAnswers) {
    this.forAnswers = forAnswers;
    this.engine = engine;
    this.link = link;
    this.simulators = simulators;
  }

  @Override
  public boolean getAsBoolean() {
    Progress venue = simulators.progress(link.name());
    FixSession session = link.session();
    if (venue.offline()) {
      if (!link.isDown() && !session.loggedOn()) {
        engine.run(link::stopWaiting);
      }
      return link.isDown();
    }
    if (!link.isReady() || !venue.subscribed()) {
      sent = 0;
      answered = 0;
      session.connectNow();
      return false;
    }
    if (sent == 0) {
      sent = session.nextOutbound();
    }
    if (answered == 0 && venue.nextUnanswered() >= sent) {
      answered = venue.nextOut();
    }
    return !forAnswers || (answered > 0 && session.nextInbound() >= answered);
  }
}
