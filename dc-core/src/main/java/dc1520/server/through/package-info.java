/** Through routes: one request that sets a train's way over several stations. */
@NullMarked
package dc1520.server.through;

import org.jspecify.annotations.NullMarked;
