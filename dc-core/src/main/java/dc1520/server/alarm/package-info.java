/**
 * Raises alarms for failed equipment, for indications that no lawful movement explains, and for values that drift
 * toward a failure. The checks find causes, and the {@code Board} turns them into alarms.
 */
@NullMarked
package dc1520.server.alarm;

import org.jspecify.annotations.NullMarked;
