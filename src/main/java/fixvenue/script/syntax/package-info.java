/** Reads script files into scenarios whose steps are ready to run. */
@NullMarked
package fixvenue.script.syntax;

import org.jspecify.annotations.NullMarked;
