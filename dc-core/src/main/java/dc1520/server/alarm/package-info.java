/**
 * What a dispatcher has to be told: failed equipment, indications that no lawful movement explains, and values that
 * are drifting toward a failure. The checks find causes; the {@code Board} turns them into alarms.
 */
@NullMarked
package dc1520.server.alarm;

import org.jspecify.annotations.NullMarked;
