/** The time that the railway runs on. */
@NullMarked
package dc1520.railway.time;

import org.jspecify.annotations.NullMarked;
