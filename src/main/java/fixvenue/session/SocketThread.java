package fixvenue.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import org.apache.mina.core.buffer.IoBuffer;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.transport.socket.nio.NioProcessor;
import org.apache.mina.transport.socket.nio.NioSession;

/** MINA's socket thread, which can also say when it has read all that was waiting. */
final class SocketThread extends NioProcessor {
  /** A peer that never pauses must not hold a sweep up for ever. */
  private static final int MOST_PASSES = 16;

  /** The JDK copies all that it is offered, even if the socket is full. */
  private static final int LONGEST_WRITE = 256 << 10;

  private final Queue<Runnable> requests = new ConcurrentLinkedQueue<>();
  private final List<Runnable> sweeps = new ArrayList<>();
  private int passes;

  SocketThread(Executor threads) {
    super(threads);
  }

  void afterReading(Runnable action) {
    requests.add(action);
    wakeup();
  }

  /**
   * Writes what the socket will take, from the caller's thread, and leaves the rest in the buffer.
   */
  void writeNow(IoSession socket, IoBuffer bytes) {
    try {
      write((NioSession) socket, bytes, bytes.remaining());
    } catch (IOException e) {
      socket.getFilterChain().fireExceptionCaught(e);
    }
  }

  /**
   * Linux calls a full socket writable only once a third of its buffer, up to 4 MiB, has drained.
   * Until then a slow reader looks like one that has stopped, unless a write is tried.
   */
  void tryWriting(IoSession socket) {
    flush((NioSession) socket);
  }

  /**
   * Writes until the socket is full. MINA would offer only half as much again as it reads in a
   * pass, but a report is thrice its order, and a drop copy has those of many sessions.
   */
  @Override
  protected int write(NioSession socket, IoBuffer bytes, int offered) throws IOException {
    int before = bytes.remaining();
    for (int taken = LONGEST_WRITE; taken == LONGEST_WRITE && bytes.hasRemaining(); ) {
      taken = super.write(socket, bytes, LONGEST_WRITE);
    }
    return before - bytes.remaining();
  }

  @Override
  protected int select(long timeout) throws Exception {
    if (sweeps.isEmpty()) {
      passes = 0;
      for (Runnable request = requests.poll(); request != null; request = requests.poll()) {
        sweeps.add(request);
      }
    }
    if (sweeps.isEmpty()) {
      return super.select(timeout);
    }
    wakeup();
    int ready = super.select(timeout);
    if (ready == 0 || ++passes > MOST_PASSES) {
      sweeps.forEach(Runnable::run);
      sweeps.clear();
    }
    return ready;
  }
}
