/** The ways of planned runs from signal to signal, for the core and the simulator. It is offered to no other program. */
@NullMarked
package dc1520.railway.plan.internal;

import org.jspecify.annotations.NullMarked;
