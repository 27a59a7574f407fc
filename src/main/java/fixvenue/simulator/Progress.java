package fixvenue.simulator;

/**
 * How far a simulated venue has come, for settling to compare with the router's side of the
 * session.
 *
 * @param subscribed whether the router is logged on and gets market data
 * @param nextUnanswered the sequence number of the first message that it has not received, or is
 *     still delaying. What it holds or keeps silent about is as answered as it will be
 * @param nextOut the sequence number of the next message that it will send
 */
public record Progress(boolean offline, boolean subscribed, int nextUnanswered, int nextOut) {}
