/**
 * The train describer, which works out from indications which train is where. A section <em>drops</em> when it becomes
 * occupied and <em>picks up</em> when it clears. A station is <em>dark</em> while its state is unknown, and that time
 * is a <em>gap</em>.
 */
@NullMarked
package dc1520.server.train;

import org.jspecify.annotations.NullMarked;
