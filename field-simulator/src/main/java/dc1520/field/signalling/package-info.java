/**
 * The simulated signalling of a whole line: interlockings, block and crossings, on virtual time and without trains.
 *
 * <p>{@link dc1520.field.signalling.Signalling} is its facade. Each piece of equipment is a {@code SignallingDevice}
 * whose state is a few relays and timers. Every safety rule is a named {@code Condition}.
 */
@NullMarked
package dc1520.field.signalling;

import org.jspecify.annotations.NullMarked;
