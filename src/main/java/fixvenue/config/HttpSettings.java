package fixvenue.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP listener.
 *
 * @param port 0 for any free port
 * @param tokenHash the hash of the token that every request must carry, or null for none
 * @param allowedHosts the names, besides this machine's addresses, that a request may call it by
 * @param bodyBytes the largest JSON body
 * @param uploadBytes the largest CSV body
 */
public record HttpSettings(
    String host,
    int port,
    @Nullable String tokenHash,
    List<String> allowedHosts,
    int bodyBytes,
    int uploadBytes) {
  public HttpSettings withPort(int next) {
    return new HttpSettings(host, next, tokenHash, allowedHosts, bodyBytes, uploadBytes);
  }
}
