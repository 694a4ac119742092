/** Which dispatcher answers for an area, what one hands to the next, and the numbered orders that they give. */
@NullMarked
package dc1520.server.shift;

import org.jspecify.annotations.NullMarked;
