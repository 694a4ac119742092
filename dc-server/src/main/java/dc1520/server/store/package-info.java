/** Access to PostgreSQL: its address, a pool of connections, and the migrations. */
@NullMarked
package dc1520.server.store;

import org.jspecify.annotations.NullMarked;
