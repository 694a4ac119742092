/** Parts of the shift that the server's other packages need. Nothing here is offered to other programs. */
@NullMarked
package dc1520.server.shift.internal;

import org.jspecify.annotations.NullMarked;
