package fixvenue.gateway;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.order.Owner;
import fixvenue.fix.FixWriter;
import fixvenue.session.FixSession;
import java.util.List;

/** Sends each event's report to its member and to the drop copies. The engine thread's. */
final class Dispatcher {
  private final Members members;
  private final Reports reports;

  Dispatcher(Members members, Reports reports) {
    this.members = members;
    this.reports = reports;
  }

  void dispatch(Command command, List<Event> events) {
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i) instanceof Event.DayEnded) {
        members.endDay();
      }
      Owner owner = Reports.owner(events.get(i));
      Member member = owner == null ? null : members.find(owner.session());
      // The generated market's orders belong to no session.
      if (owner == null || member == null) {
        continue;
      }
      send(member, false, command, events, i);
      for (Member follower : members.followers(owner)) {
        if (follower.wantsCopyOf(events.get(i))) {
          send(follower, true, command, events, i);
        }
      }
    }
  }

  private void send(Member member, boolean copy, Command command, List<Event> events, int index) {
    FixSession session = member.line().session();
    if (session == null || (copy && session.awaitsFirstLogon())) {
      if (copy) {
        member
            .earlyCopies()
            .keep(
                member.name(),
                version ->
                    reports.write(
                        new Recipient(version, member.settings(), true), command, events, index));
      }
      return;
    }
    Recipient to = new Recipient(session.version(), member.settings(), copy);
    FixWriter report = reports.write(to, command, events, index);
    if (report != null) {
      member.line().send(session, report);
    }
  }
}
