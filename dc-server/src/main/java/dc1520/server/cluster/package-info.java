/** Finds the line's other servers and the areas that they control, and exchanges signed requests with them. */
@NullMarked
package dc1520.server.cluster;

import org.jspecify.annotations.NullMarked;
