/** What the server needs of an area beyond its released surface. It is offered to nobody. */
@NullMarked
package dc1520.server.area.internal;

import org.jspecify.annotations.NullMarked;
