package fixvenue.script.stage;

import fixvenue.script.message.FixText;
import java.util.regex.Pattern;

/**
 * A FIX message that passed during a step.
 *
 * @param sent whether the member sent it to the venue
 * @param wire its text, with SOH between fields and passwords masked
 */
public record Evidence(String member, boolean sent, String wire) {
  private static final Pattern PASSWORD = Pattern.compile("(\u0001(?:554|925|96)=)[^\u0001]*");

  public Evidence {
    wire = PASSWORD.matcher(wire).replaceAll("$1***");
  }

  @Override
  public String toString() {
    return FixText.printable(member + (sent ? " > " : " < ") + wire);
  }
}
