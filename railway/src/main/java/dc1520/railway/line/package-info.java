/** A line as its signal engineer describes it: areas, stations, their objects and the line tracks between them. */
@NullMarked
package dc1520.railway.line;

import org.jspecify.annotations.NullMarked;
