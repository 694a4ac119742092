/** Routes that cannot be set yet, and wait in a queue until they can. */
@NullMarked
package dc1520.server.stacking;

import org.jspecify.annotations.NullMarked;
