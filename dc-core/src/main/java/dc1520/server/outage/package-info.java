/** How an area works while its journal cannot be written. */
@NullMarked
package dc1520.server.outage;

import org.jspecify.annotations.NullMarked;
