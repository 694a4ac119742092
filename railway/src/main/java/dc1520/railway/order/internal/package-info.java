/** Rules about commands that the centre and the gateway share. Nothing here is offered to other programs. */
@NullMarked
package dc1520.railway.order.internal;

import org.jspecify.annotations.NullMarked;
