/** What every long-running program needs in order to stop in good order. */
@NullMarked
package dc1520.railway.running;

import org.jspecify.annotations.NullMarked;
