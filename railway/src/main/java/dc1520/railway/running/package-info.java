/** Stops the parts of a long-running program in the reverse order of their start. */
@NullMarked
package dc1520.railway.running;

import org.jspecify.annotations.NullMarked;
