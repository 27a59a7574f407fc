package fixvenue.audit.recorder;

import fixvenue.core.order.Instructions;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Sliding;
import fixvenue.gateway.GatewaySettings;
import fixvenue.gateway.MemberSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What the script has so far made of its sessions' settings. Its orders and expectations assume the
 * defaults, whatever the configuration that it runs on says.
 */
final class SessionMirror {
  private final Draft draft;
  private final GatewaySettings configured;
  private final Map<String, Map<String, String>> sessions = new HashMap<>();

  SessionMirror(Draft draft, GatewaySettings configured) {
    this.draft = draft;
    this.configured = configured;
  }

  void prepareFor(Owner owner, Instructions order) {
    String name = draft.name(owner.session());
    Map<String, String> present =
        sessions.computeIfAbsent(name, absent -> configured.of(name).toMap());
    Map<String, String> wanted = MemberSettings.DEFAULT.toMap();
    wanted.remove("dropCopyOf");
    if (!owner.member().equals(owner.session())) {
      wanted.put("member", draft.name(owner.member()));
    }
    // Tag 9479 cannot say both, so this pair can only come from the session's default.
    if (order.hidden() && order.sliding() == Sliding.CANCEL_CROSS) {
      wanted.put("sliding", "cancel-cross");
    }
    StringJoiner changes = new StringJoiner(" ");
    wanted.forEach(
        (key, value) -> {
          if (!value.equals(present.put(key, value))) {
            changes.add(key + "=" + (key.equals("member") ? '"' + value + '"' : value));
          }
        });
    if (changes.length() > 0) {
      draft.add("session", name, changes);
    }
  }
}
