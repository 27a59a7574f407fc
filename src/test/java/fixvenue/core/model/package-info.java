/**
 * A second, naive reading of the rules, and seeded random flow to compare it with the core. The
 * model keeps plain lists, sorts them afresh, and takes only values from the core.
 */
@NullMarked
package fixvenue.core.model;

import org.jspecify.annotations.NullMarked;
