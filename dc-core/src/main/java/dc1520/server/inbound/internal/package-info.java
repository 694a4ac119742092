/** Messages about trains from a railway's own systems, tables and dispatchers. It is offered to nobody. */
@NullMarked
package dc1520.server.inbound.internal;

import org.jspecify.annotations.NullMarked;
