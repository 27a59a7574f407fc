package fixvenue.fix;

import java.util.Calendar;
import quickfix.SessionSchedule;

/** A session that no time of day ends. QuickFIX/J's own schedule is slow to make. */
public final class NonStopSchedule implements SessionSchedule {
  @Override
  public boolean isSameSession(Calendar one, Calendar other) {
    return true;
  }

  @Override
  public boolean isNonStopSession() {
    return true;
  }

  @Override
  public boolean isSessionTime() {
    return true;
  }
}
