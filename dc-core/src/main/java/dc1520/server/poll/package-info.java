/** Polls that a person asks for. The cyclic poll is the gateway's own work. */
@NullMarked
package dc1520.server.poll;

import org.jspecify.annotations.NullMarked;
