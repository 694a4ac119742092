/** The servers of one line among themselves: who is there, who controls which area, and signed requests between them. */
@NullMarked
package dc1520.server.cluster;

import org.jspecify.annotations.NullMarked;
