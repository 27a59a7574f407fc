package fixvenue.session;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * TLS for the members' port. Stores are PKCS #12 or JKS.
 *
 * @param trustStore the issuers of client certificates, as a store or a PEM file. With one, every
 *     client must show a certificate; with none, no client is asked for one
 */
public record TlsSettings(
    Path keyStore, String keyStorePassword, @Nullable Path trustStore, String trustStorePassword) {

  @Override
  public String toString() {
    return "TLS with " + keyStore;
  }
}
