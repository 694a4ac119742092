/** Works one station on its own thread: polls its device, and turns commands into pulses. */
@NullMarked
package dc1520.gateway.internal.linepoint;

import org.jspecify.annotations.NullMarked;
