/** What other packages of the server need of {@code command}. It is offered to no other program. */
@NullMarked
package dc1520.server.command.internal;

import org.jspecify.annotations.NullMarked;
