package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.mina.core.buffer.IoBuffer;
import org.apache.mina.core.service.IoHandlerAdapter;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.transport.socket.nio.NioSession;
import org.apache.mina.transport.socket.nio.NioSocketConnector;
import org.junit.jupiter.api.Test;

class SocketThreadTest {
  @Test
  void aWriteIsNotHeldToMinasShareOfAPass() throws IOException {
    ExecutorService threads = Executors.newCachedThreadPool();
    SocketThread sockets = new SocketThread(threads);
    NioSocketConnector connector = new NioSocketConnector(threads, sockets);
    connector.setHandler(new IoHandlerAdapter());
    try (ServerSocket peer = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      IoSession socket =
          connector.connect(peer.getLocalSocketAddress()).awaitUninterruptibly().getSession();
      assertThat(sockets.write((NioSession) socket, IoBuffer.allocate(2000), 10)).isEqualTo(2000);
      socket.closeNow().awaitUninterruptibly();
    } finally {
      connector.dispose();
      sockets.dispose();
      threads.shutdownNow();
    }
  }
}
