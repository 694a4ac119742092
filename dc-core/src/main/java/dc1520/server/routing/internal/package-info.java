/** What other packages of the server need of {@code routing}. It is offered to no other program. */
@NullMarked
package dc1520.server.routing.internal;

import org.jspecify.annotations.NullMarked;
