/** Inputs of the area as a whole. It is offered to nobody. */
@NullMarked
package dc1520.server.area.internal;

import org.jspecify.annotations.NullMarked;
