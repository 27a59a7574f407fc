/** Results for people and for build servers: the terminal, JUnit XML and HTML. */
@NullMarked
package fixvenue.script.report;

import org.jspecify.annotations.NullMarked;
