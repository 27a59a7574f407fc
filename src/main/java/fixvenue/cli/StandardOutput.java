package fixvenue.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code System.out} hides its failures, so a full disk would pass for success. */
final class StandardOutput {
  // The file types of stat(2).
  private static final int TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private StandardOutput() {}

  /** Whether output was lost. A pipe's reader that leaves early, as head does, has lost none. */
  static boolean isIncomplete() {
    return System.out.checkError() && !isPiped();
  }

  /** Where the system cannot tell, it may be. */
  private static boolean isPiped() {
    try {
      int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException unknown) {
      return true;
    }
  }
}
