package fixvenue.config;

import fixvenue.session.AcceptorSettings;
import fixvenue.session.Passwords;
import fixvenue.session.TlsSettings;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads where the venue listens and who may come in, and refuses to be open to a network. */
final class Access {
  static final int HIGHEST_PORT = 65_535;

  private static final Pattern COMP_ID = Pattern.compile("[ -~]{1,64}");
  private static final List<String> SESSION_KEYS =
      Stream.concat(Stream.of("compId", "password", "certificateName"), SessionKeys.ALL.stream())
          .toList();

  private final Value root;
  private final Value fix;
  private final Value http;
  private final Path folder;

  /** The host that is beyond loopback, or null if neither is. */
  private final @Nullable Value exposed;

  Access(Value root, Path folder) {
    this.root = root;
    this.folder = folder;
    fix = root.get("fix").keys("host", "port", "messageLogs", "anyCompId", "tls");
    http = root.get("http").keys("host", "port", "allowedHosts", "token");
    exposed =
        Stream.of(fix.get("host"), http.get("host"))
            .filter(host -> !isLoopback(host))
            .findFirst()
            .orElse(null);
  }

  static String compId(Value compId) {
    return compId.text(COMP_ID, "a CompID of 1 to 64 printable characters");
  }

  AcceptorSettings fix() {
    TlsSettings tls = fix.get("tls").optional(this::tls);
    Map<String, AcceptorSettings.Login> logins = new LinkedHashMap<>();
    for (Value session : root.get("sessions").items()) {
      AcceptorSettings.Login login = login(session.keys(SESSION_KEYS), tls);
      if (logins.put(login.compId(), login) != null) {
        throw session.get("compId").fault(login.compId() + " is listed twice");
      }
    }
    boolean anyCompId = fix.get("anyCompId").or(exposed == null, Value::bool);
    requireIfExposed(!logins.isEmpty(), "no session is listed");
    requireIfExposed(!anyCompId, "fix.anyCompId is true");
    return new AcceptorSettings(
        fix.get("host").text(),
        fix.get("port").integer(0, HIGHEST_PORT),
        compId(root.get("compId")),
        anyCompId,
        List.copyOf(logins.values()),
        tls);
  }

  HttpSettings http(int bodyBytes, int uploadBytes) {
    requireIfExposed(http.get("token").present(), "there is no http.token");
    return new HttpSettings(
        http.get("host").text(),
        http.get("port").integer(0, HIGHEST_PORT),
        http.get("token").optional(Access::hash),
        http.get("allowedHosts").items().stream().map(Value::text).toList(),
        bodyBytes,
        uploadBytes);
  }

  private AcceptorSettings.Login login(Value session, @Nullable TlsSettings tls) {
    String compId = compId(session.get("compId"));
    requireIfExposed(
        session.get("password").present(), "the session " + compId + " has no password");
    Value certificate = session.get("certificateName");
    if (certificate.present() && (tls == null || tls.trustStore() == null)) {
      throw certificate.fault("a certificate can be checked only with fix.tls.trustStore");
    }
    return new AcceptorSettings.Login(
        compId, session.get("password").optional(Access::hash), certificate.optional(Value::text));
  }

  private TlsSettings tls(Value tls) {
    tls.keys("keyStore", "keyStorePassword", "trustStore", "trustStorePassword");
    return new TlsSettings(
        store(tls.get("keyStore")),
        tls.get("keyStorePassword").or("", Value::text),
        tls.get("trustStore").optional(this::store),
        tls.get("trustStorePassword").or("", Value::text));
  }

  private Path store(Value name) {
    Path file = name.path(folder);
    if (!Files.isRegularFile(file)) {
      throw name.fault("there is no file " + file);
    }
    return file;
  }

  /** The message leaves the value out, since it may be the secret itself. */
  private static String hash(Value secret) {
    if (!Passwords.isHash(secret.text())) {
      throw secret.fault("expected a hash, not the secret itself; 'venue hash-password' makes one");
    }
    return secret.text();
  }

  private void requireIfExposed(boolean guarded, String lack) {
    if (exposed != null && !guarded) {
      throw exposed.fault(
          "listening on %s, beyond loopback, requires listed sessions with passwords and a token for HTTP, but %s"
              .formatted(exposed.text(), lack));
    }
  }

  private static boolean isLoopback(Value host) {
    try {
      return InetAddress.getByName(host.text(Pattern.compile("\\S+"), "a host"))
          .isLoopbackAddress();
    } catch (UnknownHostException unknown) {
      throw host.mismatch("an address or name of this machine");
    }
  }
}
