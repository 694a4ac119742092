package dc1520.field.internal;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import java.time.Instant;
import java.util.Optional;

/**
 * A time that the duty officer of an unequipped station has written down, and has yet to report to the centre.
 *
 * @param run empty for a train that the centre's plan does not have
 * @param visit counts the run's planned calls at this station from 0; empty if the train is off its plan
 * @param track empty at a post
 * @param onward the line section by which an unplanned train leaves
 */
public record RegisterEntry(
        StationId station,
        Optional<RunId> run,
        String number,
        Optional<Integer> visit,
        Event event,
        Instant at,
        String track,
        Optional<LineSectionId> onward) {
    public enum Event {
        ARRIVAL,
        DEPARTURE,
        PASS
    }
}
