/** Helps the readers to word their problems. It is offered to nobody. */
@NullMarked
package dc1520.railway.problem.internal;

import org.jspecify.annotations.NullMarked;
