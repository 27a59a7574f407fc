package fixvenue.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Collections;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.filter.ssl.SslFilter;

/**
 * TLS 1.2 and 1.3 for the acceptor. No client certificate is trusted unless its issuer is listed.
 */
final class Tls {
  static final String FILTER_NAME = "tls";

  private Tls() {}

  static SslFilter filter(TlsSettings settings) {
    Path file = settings.keyStore();
    try {
      char[] password = settings.keyStorePassword().toCharArray();
      KeyStore store = KeyStore.getInstance(file.toFile(), password);
      if (!hasKey(store)) {
        throw new IOException("it holds no private key");
      }
      KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
      keys.init(store, password);
      TrustManager[] trust = {};
      if (settings.trustStore() != null) {
        file = settings.trustStore();
        TrustManagerFactory issuers = TrustManagerFactory.getInstance("PKIX");
        issuers.init(trustStore(file, settings.trustStorePassword()));
        trust = issuers.getTrustManagers();
      }
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust, null);
      SslFilter filter = new SslFilter(context);
      filter.setEnabledProtocols(new String[] {"TLSv1.3", "TLSv1.2"});
      filter.setNeedClientAuth(settings.trustStore() != null);
      return filter;
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new SessionException("cannot use " + file + " for TLS: " + e.getMessage(), e);
    }
  }

  /** Whether the peer proved a certificate with this common name. */
  static boolean peerIsNamed(IoSession socket, String name) {
    try {
      return socket.getAttribute(SslFilter.SSL_SESSION) instanceof SSLSession tls
          && new LdapName(tls.getPeerPrincipal().getName())
              .getRdns().stream()
                  .anyMatch(part -> part.getType().equals("CN") && name.equals(part.getValue()));
    } catch (SSLPeerUnverifiedException | InvalidNameException e) {
      return false;
    }
  }

  private static boolean hasKey(KeyStore store) throws GeneralSecurityException {
    for (String alias : Collections.list(store.aliases())) {
      if (store.isKeyEntry(alias)) {
        return true;
      }
    }
    return false;
  }

  private static KeyStore trustStore(Path file, String password)
      throws IOException, GeneralSecurityException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("there is no such file");
    }
    if (!Files.readString(file, StandardCharsets.ISO_8859_1).contains("-----BEGIN CERT")) {
      return KeyStore.getInstance(file.toFile(), password.toCharArray());
    }
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    try (InputStream pem = Files.newInputStream(file)) {
      for (Certificate issuer : CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
        store.setCertificateEntry("issuer" + store.size(), issuer);
      }
    }
    return store;
  }
}
