/** The whole chain in virtual time and without servers: the field, the gateways' decoders and the areas' cores. */
@NullMarked
package dc1520.launcher.simulation;

import org.jspecify.annotations.NullMarked;
