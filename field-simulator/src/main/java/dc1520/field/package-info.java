/** The simulated railway: {@link dc1520.field.Field} on virtual time, and {@link dc1520.field.LiveField} on a clock. */
@NullMarked
package dc1520.field;

import org.jspecify.annotations.NullMarked;
