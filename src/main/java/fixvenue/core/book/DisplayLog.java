package fixvenue.core.book;

import fixvenue.core.market.DepthChanges;
import fixvenue.core.market.Level;
import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** The prices where one side's displayed size last changed. It decides no outcome. */
final class DisplayLog {
  private static final int KEPT = 64;

  private final Side side;
  private final long[] prices = new long[KEPT];
  private final Object book = new Object();
  private long count;

  DisplayLog(Side side) {
    this.side = side;
  }

  void add(long price) {
    prices[(int) (count++ % KEPT)] = price;
  }

  DepthChanges since(DepthChanges.Version version, LongUnaryOperator sizeAt) {
    DepthChanges.Version now = new DepthChanges.Version(book, count);
    long read = version.changes();
    if (!version.book().equals(book) || count - read > KEPT) {
      return new DepthChanges(now, null);
    }
    long[] ranks = new long[(int) (count - read)];
    Arrays.setAll(ranks, i -> side.rank(prices[(int) ((read + i) % KEPT)]));
    Arrays.sort(ranks);
    List<Level> levels = new ArrayList<>();
    for (int i = ranks.length - 1; i >= 0; i--) {
      if (i == 0 || ranks[i - 1] != ranks[i]) {
        long price = Math.abs(ranks[i]);
        levels.add(new Level(price, sizeAt.applyAsLong(price)));
      }
    }
    return new DepthChanges(now, levels);
  }
}
