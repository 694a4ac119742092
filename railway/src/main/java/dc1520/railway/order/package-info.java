/** The commands that a station takes, and their stages. */
@NullMarked
package dc1520.railway.order;

import org.jspecify.annotations.NullMarked;
