/** The commands that the lab adds to dc: demo, field, simulate, bench and chaos. It is offered to nobody. */
@NullMarked
package dc1520.lab.internal;

import org.jspecify.annotations.NullMarked;
