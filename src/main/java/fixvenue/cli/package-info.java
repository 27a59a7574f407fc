/** The command line. Each command is one file. */
@NullMarked
package fixvenue.cli;

import org.jspecify.annotations.NullMarked;
