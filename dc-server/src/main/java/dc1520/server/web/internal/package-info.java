/** How a route says which area's server must answer it. It is offered to nobody. */
@NullMarked
package dc1520.server.web.internal;

import org.jspecify.annotations.NullMarked;
