package example;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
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

/** Stands in for your OMS: an ordinary QuickFIX/J initiator. */
final class OrderClient extends ApplicationAdapter {
  private final BlockingQueue<Message> reports = new LinkedBlockingQueue<>();
  private final CountDownLatch loggedOn = new CountDownLatch(1);
  private final SocketInitiator initiator;

  OrderClient(SessionSettings settings) throws ConfigError {
    initiator =
        new SocketInitiator(
            this,
            new MemoryStoreFactory(),
            settings,
            new SLF4JLogFactory(settings),
            new DefaultMessageFactory());
  }

  void logOn() throws ConfigError, InterruptedException {
    initiator.start();
    if (!loggedOn.await(30, TimeUnit.SECONDS)) {
      throw new IllegalStateException("not logged on");
    }
  }

  void buy(String clOrdId, int quantity, String symbol, String price) {
    Message order = new Message();
    order.getHeader().setString(35, "D");
    order.setString(11, clOrdId);
    order.setChar(21, '1');
    order.setString(55, symbol);
    order.setChar(54, '1');
    order.setInt(38, quantity);
    order.setChar(40, '2');
    order.setDecimal(44, new BigDecimal(price));
    order.setUtcTimeStamp(60, LocalDateTime.now(ZoneOffset.UTC));
    Session.lookupSession(initiator.getSessions().get(0)).send(order);
  }

  Message nextReport() throws InterruptedException {
    Message report = reports.poll(30, TimeUnit.SECONDS);
    if (report == null) {
      throw new IllegalStateException("no report");
    }
    return report;
  }

  void stop() {
    initiator.stop(true);
  }

  @Override
  public void onLogon(SessionID session) {
    loggedOn.countDown();
  }

  @Override
  public void fromApp(Message message, SessionID session) {
    reports.add(message);
  }
}
