/**
 * Checks the signalling's safety independently of it, from the rails, the real positions of trains and blades, and the
 * aspects shown. It knows nothing of routes or locking.
 */
@NullMarked
package dc1520.field.safety;

import org.jspecify.annotations.NullMarked;
