package dc1520.server.alarm;

import dc1520.railway.line.Station;
import dc1520.server.indication.Update;

/** One way of finding causes. It hears only of live stations: a backlog tells of the past. */
interface AlarmCheck {
    /** These changes have just happened. */
    default void changed(Update update) {}

    /** The station's present state is known, but not how it came about. */
    default void resumed(Station station) {}

    default void tick() {}
}
