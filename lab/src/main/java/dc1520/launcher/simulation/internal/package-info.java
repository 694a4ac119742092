/** The simulated yards' freight trains, and what drivers are told of a changed plan. It is offered to nobody. */
@NullMarked
package dc1520.launcher.simulation.internal;

import org.jspecify.annotations.NullMarked;
