/** Route tables: derived from the track plan, or given as a station's approved table. */
@NullMarked
package dc1520.railway.route;

import org.jspecify.annotations.NullMarked;
