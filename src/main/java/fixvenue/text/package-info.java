/** The one place that turns users' files into text, however they were saved. */
@NullMarked
package fixvenue.text;

import org.jspecify.annotations.NullMarked;
