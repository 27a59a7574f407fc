package fixvenue.benchmark;

import java.net.InetSocketAddress;
import java.util.Map;
import quickfix.ApplicationAdapter;
import quickfix.CompositeLogFactory;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldNotFound;
import quickfix.FileStoreFactory;
import quickfix.LogFactory;
import quickfix.Message;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketAcceptor;

/** The peer: QuickFIX/J with an unsynced FileStore, no log and no dictionary, that only answers. */
public final class BareAcceptor extends ApplicationAdapter {
  private long answers;

  private BareAcceptor() {}

  /** Takes the store's folder, and prints the venue's ready line. */
  public static void main(String[] args) throws ConfigError, InterruptedException {
    SessionSettings settings = new SessionSettings();
    SessionID session = new SessionID("FIX.4.2", "VENUE", "BENCH1");
    Map.of(
            "ConnectionType",
            "acceptor",
            "SocketAcceptAddress",
            "127.0.0.1",
            "SocketAcceptPort",
            "0",
            "SocketTcpNoDelay",
            "Y",
            "NonStopSession",
            "Y",
            "UseDataDictionary",
            "N",
            "FileStorePath",
            args[0])
        .forEach((key, value) -> settings.setString(session, key, value));
    SocketAcceptor acceptor =
        new SocketAcceptor(
            new BareAcceptor(),
            new FileStoreFactory(settings),
            settings,
            new CompositeLogFactory(new LogFactory[0]),
            new DefaultMessageFactory());
    acceptor.start();
    InetSocketAddress bound =
        (InetSocketAddress) acceptor.getEndpoints().iterator().next().getLocalAddress();
    System.out.println("ready fix=" + bound.getPort() + " http=0");
    Thread.currentThread().join();
  }

  @Override
  public void fromApp(Message request, SessionID session) throws FieldNotFound {
    boolean cancel = request.isSetField(41);
    String id = Long.toString(++answers);
    Message report = new Message();
    report.getHeader().setString(35, "8");
    report.setString(37, id);
    report.setString(17, id);
    report.setChar(20, '0');
    report.setString(11, request.getString(11));
    if (cancel) {
      report.setString(41, request.getString(41));
    }
    report.setChar(150, cancel ? '4' : '0');
    report.setChar(39, cancel ? '4' : '0');
    report.setString(55, cancel ? "BENCH0" : request.getString(55));
    report.setString(54, cancel ? "1" : request.getString(54));
    report.setString(151, cancel ? "0" : request.getString(38));
    report.setString(14, "0");
    report.setString(6, "0");
    Session.lookupSession(session).send(report);
  }
}
