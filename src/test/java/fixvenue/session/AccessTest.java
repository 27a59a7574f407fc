package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.config.Config;
import fixvenue.engine.Engine;
import fixvenue.engine.EngineSettings;
import fixvenue.journal.Folders;
import fixvenue.journal.Warnings;
import fixvenue.session.AcceptorSettings.Login;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
  private static final String HASH = Passwords.hash("s3cret", 10);
  private static final List<Login> LOGINS =
      List.of(new Login("M", HASH), new Login("VETOED", HASH));

  @TempDir Path folder;

  @Test
  void aHashIsSaltedAndMatchesOnlyItsPassword() {
    assertThat(Passwords.hash("s3cret", 10)).isNotEqualTo(HASH).doesNotContain("s3cret");
    assertThat(Passwords.matches("s3cret", HASH)).isTrue();
    assertThat(Passwords.matches("s3creT", HASH)).isFalse();
    assertThat(Passwords.matches("", HASH)).isFalse();
    assertThat(Passwords.matches("s3cret", "s3cret")).isFalse();
  }

  @Test
  void aPasswordMayBeSentInUtf8OrLatin1() {
    List<Login> logins = List.of(new Login("M", Passwords.hash("caf\u00e9", 10)));
    AcceptorSettings settings = new AcceptorSettings("127.0.0.1", 0, "VENUE", false, logins, null);
    try (Rig rig = new Rig(null, SessionLimits.DEFAULT, settings)) {
      rig.peer("M").logon("554=caf\u00e9").logout();
      rig.peer("M").at(3).logon("554=caf\u00c3\u00a9").logout();
    }
  }

  @Test
  void aRefusedLogonChangesNothing() throws IOException {
    try (Rig rig = listed();
        Warnings warnings = new Warnings(Doorway.class)) {
      Peer member = rig.peer("M").logon("554=s3cret");
      member.send("D", "11=a").expect("34=2");
      rig.peer("M").sendLogon("141=Y", "554=s3cret").expectLogout("already logged on");
      member.logout();
      List<SessionStatus> statuses = rig.statuses();
      Map<String, String> journal = Folders.contents(folder.resolve("journal"));

      rig.peer("M").sendLogon("141=Y", "554=wrong").expectLogout(LogonChecks.UNKNOWN);
      rig.peer("M").sendLogon("141=Y").expectLogout(LogonChecks.UNKNOWN);
      rig.peer("STRANGER").sendLogon("554=s3cret").expectLogout(LogonChecks.UNKNOWN);
      rig.peer("VETOED").sendLogon("554=s3cret").expectLogout("not today");
      rig.peer("M").send("A", "141=Y|554=s3cret").expectLogout("108");
      rig.peer("M").send("A", "108=30|98=1|141=Y|554=s3cret").expectLogout("98");
      rig.peer("M").speaking("FIX.4.0").sendLogon("141=Y").expectLogout("FIX.4.2, FIX.4.4");
      Peer early = rig.peer("M");
      early.raw(early.message("A", "108=0|141=Y|554=no") + early.message("D", "11=x"));
      early.expectLogout(LogonChecks.UNKNOWN);
      rig.peer("M").send("D", "11=x").expectClosed();

      assertThat(rig.statuses()).isEqualTo(statuses);
      assertThat(Folders.contents(folder.resolve("journal"))).isEqualTo(journal);
      assertThat(warnings.lines()).hasSize(10).noneMatch(line -> line.contains("s3cret"));
      rig.peer("M").at(4).logon("95=6", "96=s3cret").send("2", "7=2|16=2").expect("11=a");
    }
  }

  @Test
  void passwordsAreInNoFileAndNoRecentMessage() throws IOException {
    try (Rig rig = listed()) {
      Peer peer = rig.peer("M").at(5).logon("554=s3cret", "925=s3cret", "95=8", "96=x|s3cret");
      peer.expect("35=2");
      rig.with(
          "M",
          session ->
              assertThat(session.recent().toString()).contains("554=***").doesNotContain("s3cret"));
    }
    assertThat(Folders.contents(folder).toString()).contains("554=***").doesNotContain("s3cret");
  }

  @Test
  void aMembersTextChoosesNoPathAndForgesNoLine() throws IOException {
    try (Rig rig = new Rig(folder)) {
      Peer peer = rig.peer("../../x y").logon();

      peer.send("D", "11=a|58=one\nforged").expect("11=a");
      // 'z' and '~' are the bar's neighbours two away, so this keeps the checksum right.

      peer.raw(peer.message("D", "11=b|58=z~").replace("z~", "||")).expect("11=b");
    }
    Map<String, String> logs = Folders.contents(folder.resolve("logs"));
    assertThat(logs).containsOnlyKeys("member-%2e%2e%2f%2e%2e%2fx%20y.log");
    String log = logs.values().iterator().next();
    assertThat(log.lines()).allMatch(line -> line.matches("\\d{8}-[\\d:.]{12} (in |out|-- ) .*"));
    assertThat(log).contains("|58=one\\x0aforged|", "|58=\\x7c\\x7c|");
  }

  @Test
  void listeningBeyondLoopbackNeedsListedSessionsWithPasswords() {
    assertThatThrownBy(() -> guard("0.0.0.0", true, LOGINS))
        .hasMessageContaining("listed sessions");
    assertThatThrownBy(() -> guard("0.0.0.0", false, List.of()))
        .hasMessageContaining("listed sessions");
    assertThatThrownBy(() -> guard("::", false, List.of(new Login("M", null))))
        .hasMessageContaining("a password for session M");
    assertThatThrownBy(() -> guard("127.0.0.1", false, List.of(new Login("M", "s3cret"))))
        .hasMessage("the password of session M is not a hash");
    guard("0.0.0.0", false, LOGINS);
  }

  @Test
  void theDefaultIsLoopback() {
    assertThat(Config.defaults().fix().host()).isEqualTo("127.0.0.1");
    assertThat(Config.defaults().limits()).isEqualTo(SessionLimits.DEFAULT);
  }

  @Test
  void aPortInUseIsOneClearLine() {
    try (Rig first = new Rig()) {
      int port = first.acceptor.port();
      assertThatThrownBy(
              () -> new Rig(null, SessionLimits.DEFAULT, AcceptorSettings.onLoopback(port)))
          .hasMessage("FIX port " + port + " on 127.0.0.1 is already in use");
    }
  }

  private Rig listed() {
    return new Rig(
        folder,
        SessionLimits.DEFAULT,
        new AcceptorSettings("127.0.0.1", 0, "VENUE", false, LOGINS, null));
  }

  /** Sets an acceptor up, and never opens its port. */
  private static void guard(String host, boolean anyCompId, List<Login> logins) {
    try (Engine engine = Engine.open(EngineSettings.inMemory());
        Sessions sessions = new Sessions(engine, SessionLimits.DEFAULT, null)) {
      sessions.accept(
          new AcceptorSettings(host, 0, "VENUE", anyCompId, logins, null), (s, m) -> {});
    }
  }
}
