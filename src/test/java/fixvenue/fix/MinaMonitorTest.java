package fixvenue.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.ClosedSelectorException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.mina.core.service.IoHandlerAdapter;
import org.apache.mina.transport.socket.nio.NioProcessor;
import org.apache.mina.transport.socket.nio.NioSocketConnector;
import org.apache.mina.util.ExceptionMonitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MinaMonitorTest {
  private final ExceptionMonitor before = ExceptionMonitor.getInstance();
  private final List<Throwable> reported = new CopyOnWriteArrayList<>();

  @BeforeEach
  void listen() {
    ExceptionMonitor.setInstance(
        new ExceptionMonitor() {
          @Override
          public void exceptionCaught(Throwable cause) {
            reported.add(cause);
          }
        });
  }

  @AfterEach
  void restore() {
    ExceptionMonitor.setInstance(before);
  }

  /** Once this fails, MINA has mended the race and the monitor can go. */
  @Test
  void minaAloneReportsAStopJustAsTheLastSocketCloses() throws Exception {
    stopAsTheLastSocketCloses();
    assertThat(reported).hasAtLeastOneElementOfType(ClosedSelectorException.class);
  }

  @Test
  void thatStopIsNoFailure() throws Exception {
    MinaMonitor.install();
    stopAsTheLastSocketCloses();
    assertThat(reported).isEmpty();
  }

  @Test
  void otherExceptionsReachTheMonitorThatWasThere() {
    MinaMonitor.install();
    IOException failure = new IOException("Too many open files");
    ExceptionMonitor.getInstance().exceptionCaught(failure);
    assertThat(reported).containsExactly(failure);
  }

  /** Holds the ending worker until the stop has asked for another, which then runs after it. */
  private static void stopAsTheLastSocketCloses() throws Exception {
    ExecutorService workers = Executors.newSingleThreadExecutor();
    CompletableFuture<Boolean> ending = new CompletableFuture<>();
    CompletableFuture<Boolean> askedAgain = new CompletableFuture<>();
    NioProcessor processor =
        new NioProcessor(
            worker -> {
              boolean again = ending.isDone();
              workers.execute(worker);
              if (again) {
                askedAgain.complete(true);
              }
            }) {
          @Override
          protected boolean isSelectorEmpty() {
            ending.complete(true);
            askedAgain.join();
            return super.isSelectorEmpty();
          }
        };
    NioSocketConnector connector = new NioSocketConnector(processor);
    connector.setHandler(new IoHandlerAdapter());
    try (ServerSocket peer = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      connector.connect(peer.getLocalSocketAddress()).await().getSession().closeNow();
      ending.get(1, TimeUnit.MINUTES);
      processor.dispose();
    } finally {
      connector.dispose(true);
      workers.shutdown();
    }
    assertThat(workers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }
}
