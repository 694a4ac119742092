/** The REST routes and the stream: thin controllers over the areas, the journal and the accounts. */
@NullMarked
package dc1520.server.api;

import org.jspecify.annotations.NullMarked;
