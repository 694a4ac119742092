/** Importing a timetable into a running system: what it would change, and whether it may. */
@NullMarked
package dc1520.server.timetable;

import org.jspecify.annotations.NullMarked;
