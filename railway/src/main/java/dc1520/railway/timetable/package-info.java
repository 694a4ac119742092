/** Timetables as their authors give them, before they are fitted to a line. */
@NullMarked
package dc1520.railway.timetable;

import org.jspecify.annotations.NullMarked;
