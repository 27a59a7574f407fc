package fixvenue.testkit;

import fixvenue.config.Config;
import fixvenue.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Carries out {@link WithVenue}. A nested class shares the venue of the class that has the
 * annotation.
 */
final class VenueExtension implements BeforeEachCallback, AfterAllCallback, ParameterResolver {
  private static final ExtensionContext.Namespace VENUES =
      ExtensionContext.Namespace.create(VenueExtension.class);

  @Override
  public void beforeEach(ExtensionContext context) {
    venue(context).reset();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    EmbeddedVenue venue =
        context.getStore(VENUES).remove(context.getUniqueId(), EmbeddedVenue.class);
    if (venue != null) {
      venue.close();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == EmbeddedVenue.class || type == Market.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    EmbeddedVenue venue = venue(context);
    return parameter.getParameter().getType() == Market.class ? venue.market() : venue;
  }

  private static EmbeddedVenue venue(ExtensionContext context) {
    Optional<WithVenue> found =
        context.getTestMethod().isPresent()
            ? Optional.empty()
            : AnnotationSupport.findAnnotation(context.getElement(), WithVenue.class);
    if (found.isEmpty()) {
      return venue(context.getParent().orElseThrow());
    }
    WithVenue terms = found.get();
    return context
        .getStore(VENUES)
        .getOrComputeIfAbsent(
            context.getUniqueId(),
            id ->
                new EmbeddedVenue(
                    config(terms.config(), context.getRequiredTestClass()),
                    OffsetDateTime.parse(terms.clock())),
            EmbeddedVenue.class);
  }

  private static Config config(String name, Class<?> test) {
    if (name.isEmpty()) {
      return Config.defaults();
    }
    try (InputStream resource =
        test.getResourceAsStream(name.startsWith("/") ? name : "/" + name)) {
      return resource == null
          ? Config.read(Path.of(name))
          : Config.parse(name, TextFile.decode(name, resource.readAllBytes()).text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
