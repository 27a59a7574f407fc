/** Reads the YAML configuration into the settings of the other packages. */
@NullMarked
package fixvenue.config;

import org.jspecify.annotations.NullMarked;
