/** The control centre. {@link dc1520.server.DcServer} puts the adapters around each area's deterministic core. */
@NullMarked
package dc1520.server;

import org.jspecify.annotations.NullMarked;
