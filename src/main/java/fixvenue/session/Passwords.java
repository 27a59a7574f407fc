package fixvenue.session;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Salted password hashes, written {@code pbkdf2-sha512:iterations:salt:hash}. */
public final class Passwords {
  private static final int ITERATIONS = 210_000;
  private static final Pattern FORM =
      Pattern.compile("pbkdf2-sha512:([1-9]\\d{0,6}):((?:[0-9a-f]{2}){8,}):([0-9a-f]{64})");

  private Passwords() {}

  public static String hash(String password) {
    return hash(password, ITERATIONS);
  }

  public static boolean isHash(String text) {
    return FORM.matcher(text).matches();
  }

  static String hash(String password, int iterations) {
    byte[] salt = new byte[16];
    new SecureRandom().nextBytes(salt);
    HexFormat hex = HexFormat.of();
    return "pbkdf2-sha512:%s:%s:%s"
        .formatted(
            iterations, hex.formatHex(salt), hex.formatHex(derive(password, salt, iterations)));
  }

  /** Slow on purpose, so never for the engine thread. */
  public static boolean matches(String password, String hash) {
    Matcher parts = FORM.matcher(hash);
    HexFormat hex = HexFormat.of();
    return parts.matches()
        && MessageDigest.isEqual(
            hex.parseHex(parts.group(3)),
            derive(password, hex.parseHex(parts.group(2)), Integer.parseInt(parts.group(1))));
  }

  private static byte[] derive(String password, byte[] salt, int iterations) {
    try {
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
          .generateSecret(new PBEKeySpec(password.toCharArray(), salt, iterations, 256))
          .getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
