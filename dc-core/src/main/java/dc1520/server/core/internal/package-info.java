/** What the capabilities share and no other program may rely on. */
@NullMarked
package dc1520.server.core.internal;

import org.jspecify.annotations.NullMarked;
