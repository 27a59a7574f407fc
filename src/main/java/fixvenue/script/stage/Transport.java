package fixvenue.script.stage;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;

/** What a member's connected socket is wrapped in. */
public interface Transport {
  Transport PLAIN = (socket, host) -> socket;

  /** TLS with the JVM's key and trust stores. The certificate must name the host. */
  Transport TLS =
      (socket, host) -> {
        SSLSocketFactory factory = (SSLSocketFactory) SSLSocketFactory.getDefault();
        SSLSocket tls = (SSLSocket) factory.createSocket(socket, host, socket.getPort(), true);
        SSLParameters parameters = tls.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        tls.setSSLParameters(parameters);
        tls.startHandshake();
        return tls;
      };

  Socket over(Socket socket, String host) throws IOException;

  /**
   * TLS to a venue whose own key store this is: its certificate is trusted, and shown if asked for.
   */
  static Transport pinnedTo(Path keyStore, String password) {
    try {
      KeyStore store = KeyStore.getInstance(keyStore.toFile(), password.toCharArray());
      KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
      keys.init(store, password.toCharArray());
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      SSLSocketFactory factory = context.getSocketFactory();
      return (socket, host) -> {
        SSLSocket tls = (SSLSocket) factory.createSocket(socket, host, socket.getPort(), true);
        tls.startHandshake();
        return tls;
      };
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalStateException("cannot use " + keyStore + " for TLS: " + e.getMessage(), e);
    }
  }
}
