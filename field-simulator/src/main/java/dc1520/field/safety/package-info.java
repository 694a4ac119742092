/**
 * An independent judge of the signalling. It knows the rails, where the trains really are, how the blades really lie
 * and what the signals show. It knows nothing of routes or locking.
 */
@NullMarked
package dc1520.field.safety;

import org.jspecify.annotations.NullMarked;
