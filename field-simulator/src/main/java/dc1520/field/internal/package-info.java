/** What several of the simulator's packages need to know of a railway. It is offered to nobody. */
@NullMarked
package dc1520.field.internal;

import org.jspecify.annotations.NullMarked;
