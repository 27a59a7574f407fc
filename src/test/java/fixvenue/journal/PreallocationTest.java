package fixvenue.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreallocationTest {
  private static final int KIB = 1 << 10;

  private final Preallocation zeros = new Preallocation(640 * KIB);

  @Test
  void withTimeToSpareItSyncsSmallSteps() throws IOException {
    assertThat(sizesSynced(() -> {}))
        .containsExactly(64, 128, 192, 256, 320, 384, 448, 512, 576, 640);
  }

  @Test
  void whileItIsBehindItTakesLargeSteps() throws IOException {
    zeros.due(0.5);

    assertThat(sizesSynced(() -> {})).containsExactly(256, 512, 576, 640);
  }

  @Test
  void itSpeedsUpOnceItFallsBehindAndEndsAtItsSize() throws IOException {
    assertThat(sizesSynced(() -> zeros.due(3))).containsExactly(64, 320, 576, 640);
  }

  @Test
  void itStopsAfterTheStepInHand() throws IOException {
    assertThat(sizesSynced(zeros::stop)).containsExactly(64);
  }

  /** The file's KiB at each sync. */
  private List<Integer> sizesSynced(Runnable afterEach) throws IOException {
    List<Integer> sizes = new ArrayList<>();
    Volume.Handle file = new MemoryVolume().write("spare");
    zeros.fill(
        new Volume.Handle() {
          @Override
          public int read(long position, byte[] into, int length) throws IOException {
            return file.read(position, into, length);
          }

          @Override
          public void write(long position, byte[] bytes, int length) throws IOException {
            assertThat(position).isEqualTo(size());
            file.write(position, bytes, length);
          }

          @Override
          public long size() throws IOException {
            return file.size();
          }

          @Override
          public void truncate(long size) throws IOException {
            file.truncate(size);
          }

          @Override
          public void sync() throws IOException {
            sizes.add((int) (size() / KIB));
            afterEach.run();
          }

          @Override
          public void close() {}
        });
    return sizes;
  }
}
