package fixvenue.cli;

import fixvenue.session.Passwords;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/**
 * Hashes a secret. It is never an argument, where other users and the shell's history would see it.
 */
@Command(
    name = "hash-password",
    description = {
      "Hash a session's password or the HTTP token, for the configuration.",
      "Asks for it at a terminal, or reads one line of standard input."
    },
    footer = {"", "Example:", "  ./venue hash-password < secret.txt"})
final class HashPasswordCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException {
    String secret = read();
    if (secret == null || !secret.matches("[!-~]([ -~]*[!-~])?")) {
      throw new IllegalArgumentException(
          "give one line of printable ASCII, with no space at either end");
    }
    System.out.println(Passwords.hash(secret));
    return 0;
  }

  /**
   * From Java 22 there is a console even without a terminal, unless the older kind is asked for.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable String read() throws IOException {
    System.setProperty("jdk.console", "java.base");
    Console console = System.console();
    if (console == null) {
      return new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
          .readLine();
    }
    char[] typed = console.readPassword("Password: ");
    return typed == null ? null : new String(typed);
  }
}
