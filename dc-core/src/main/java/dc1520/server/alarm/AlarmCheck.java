package dc1520.server.alarm;

import dc1520.railway.line.Station;
import dc1520.server.indication.Update;

/**
 * A rule that finds the causes of some kinds of alarm. It is told only of live stations, since a backlog describes the
 * past.
 */
interface AlarmCheck {
    /** These changes have just happened. */
    default void changed(Update update) {}

    /** The station is live again. Its present state is known, but not how that came about. */
    default void resumed(Station station) {}

    default void tick() {}
}
