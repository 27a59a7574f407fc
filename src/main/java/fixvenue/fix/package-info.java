/** What every FIX edge shares: tags, exact values, reading and writing, and the dictionaries. */
@NullMarked
package fixvenue.fix;

import org.jspecify.annotations.NullMarked;
