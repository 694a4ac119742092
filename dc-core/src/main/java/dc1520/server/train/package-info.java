/** The train describer: which train is where, worked out from indications. */
@NullMarked
package dc1520.server.train;

import org.jspecify.annotations.NullMarked;
