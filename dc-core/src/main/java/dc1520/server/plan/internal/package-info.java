/** What other capabilities lay over the timetable's runs. It is offered to nobody. */
@NullMarked
package dc1520.server.plan.internal;

import org.jspecify.annotations.NullMarked;
