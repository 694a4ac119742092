/** Checks of timetables that several packages share. Nothing here is offered to other programs. */
@NullMarked
package dc1520.railway.timetable.internal;

import org.jspecify.annotations.NullMarked;
