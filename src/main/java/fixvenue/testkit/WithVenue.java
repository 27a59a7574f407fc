package fixvenue.testkit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Gives a test class a venue of its own, which is reset before each test. Tests, constructors and
 * lifecycle methods may take an {@link EmbeddedVenue} or its {@link Market} as a parameter.
 */
@Documented
@Inherited
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(VenueExtension.class)
@Execution(ExecutionMode.SAME_THREAD)
public @interface WithVenue {
  /** A configuration file, on the class path or on disk. Its ports and data folder are not used. */
  String config() default "";

  /** Where the clock stands at the start of each test, with its offset. */
  String clock() default EmbeddedVenue.MONDAY_MORNING;
}
