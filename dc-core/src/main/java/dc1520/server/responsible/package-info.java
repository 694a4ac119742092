/** The lines of the register of responsible commands, given at the centre or at a station's reserve panel. */
@NullMarked
package dc1520.server.responsible;

import org.jspecify.annotations.NullMarked;
