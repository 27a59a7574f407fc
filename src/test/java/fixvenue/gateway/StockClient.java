package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.SLF4JLogFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;

/** QuickFIX/J as it ships: its own dictionaries, and every check on. */
final class StockClient extends ApplicationAdapter implements AutoCloseable {

  private final SessionID id;
  private final SocketInitiator initiator;
  private final CountDownLatch loggedOn = new CountDownLatch(1);

  /** Application messages, and any session Reject in either direction. */
  private final BlockingQueue<FixMessage> seen = new LinkedBlockingQueue<>();

  StockClient(int port, FixVersion version) throws ConfigError {

    id = new SessionID(version.beginString(), "STOCK", "VENUE");
    SessionSettings settings = new SessionSettings();
    Map.of(
            "ConnectionType", "initiator",
            "SocketConnectHost", "127.0.0.1",
            "SocketConnectPort", String.valueOf(port),
            "HeartBtInt", "30",
            "NonStopSession", "Y",
            "DefaultApplVerID", "FIX.5.0SP2",
            "AppDataDictionary", "FIX50SP2.xml")
        .forEach((key, value) -> settings.setString(id, key, value));
    initiator =
        new SocketInitiator(
            this,
            new MemoryStoreFactory(),
            settings,
            new SLF4JLogFactory(settings),
            new DefaultMessageFactory());
    initiator.start();
  }

  void send(String type, String fields) throws Exception {
    assertThat(loggedOn.await(RunningGateway.PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
    Session.sendToTarget(new FixWriter(type).append(Wire.message(fields)).toMessage(), id);
  }

  /** These tags of the next message. */
  String next(int... tags) throws InterruptedException {
    FixMessage message = seen.poll(RunningGateway.PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(message).isNotNull();
    assertThat(message.type()).as("%s", message).isNotEqualTo(MsgTypes.REJECT);
    return Wire.pick(message, tags);
  }

  @Override
  public void onLogon(SessionID session) {
    loggedOn.countDown();
  }

  @Override
  public void fromApp(Message message, SessionID session) {
    seen.add(FixMessage.of(message));
  }

  @Override
  public void toAdmin(Message message, SessionID session) {
    FixMessage fields = FixMessage.of(message);
    if (fields.type().equals(MsgTypes.REJECT)) {
      seen.add(fields);
    }
  }

  @Override
  public void fromAdmin(Message message, SessionID session) {
    toAdmin(message, session);
  }

  @Override
  public void close() {
    initiator.stop(true);
  }
}
