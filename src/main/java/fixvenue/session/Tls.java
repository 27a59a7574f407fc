package fixvenue.session;

import fixvenue.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Base64;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final Pattern PEM = Pattern.compile("-----BEGIN CERTIFICATE-----([^-]*)-----END");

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
        KeyStore trusted = trustStore(file, settings.trustStorePassword());
        if (trusted.size() == 0) {
          throw new IOException("it holds no certificate that can be read");
        }
        issuers.init(trusted);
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
    byte[] bytes = Files.readAllBytes(file);
    if (isKeyStore(bytes)) {
      return KeyStore.getInstance(file.toFile(), password.toCharArray());
    }
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    Matcher pem = PEM.matcher(TextFile.decode(file.toString(), bytes).text());
    while (pem.find()) {
      InputStream der = new ByteArrayInputStream(Base64.getMimeDecoder().decode(pem.group(1)));
      Certificate issuer = CertificateFactory.getInstance("X.509").generateCertificate(der);
      store.setCertificateEntry("issuer" + store.size(), issuer);
    }
    return store;
  }

  /** PKCS #12 opens with a long DER sequence, and JKS with its magic number. */
  private static boolean isKeyStore(byte[] bytes) {
    return bytes.length > 1
        && ((bytes[0] == 0x30 && bytes[1] < 0)
            || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xED));
  }
}
