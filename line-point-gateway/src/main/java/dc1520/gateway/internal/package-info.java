/** The gateway's parts, which no other program may rely on, and what several of them share. */
@NullMarked
package dc1520.gateway.internal;

import org.jspecify.annotations.NullMarked;
