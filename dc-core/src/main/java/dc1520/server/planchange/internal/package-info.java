/** Changes to the day's plan, and the trains that no timetable has. It is offered to nobody. */
@NullMarked
package dc1520.server.planchange.internal;

import org.jspecify.annotations.NullMarked;
