/** The day plans that an area works to. */
@NullMarked
package dc1520.server.plan;

import org.jspecify.annotations.NullMarked;
