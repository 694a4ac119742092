/** Timetables as their files give them, from GTFS feeds and from tables. Nothing here knows the line. */
@NullMarked
package dc1520.railway.timetable;

import org.jspecify.annotations.NullMarked;
