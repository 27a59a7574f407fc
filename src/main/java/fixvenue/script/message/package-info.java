/** FIX messages as scripts see them: plain fields, patterns over them, and each version's idiom. */
@NullMarked
package fixvenue.script.message;

import org.jspecify.annotations.NullMarked;
