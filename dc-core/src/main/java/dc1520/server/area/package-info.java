/** A dispatcher area as one state machine. Live work, recovery, replay and simulation all run it. */
@NullMarked
package dc1520.server.area;

import org.jspecify.annotations.NullMarked;
