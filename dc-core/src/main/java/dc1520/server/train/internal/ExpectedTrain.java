package dc1520.server.train.internal;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.RunId;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.TypeTime;
import java.time.Instant;
import java.util.Optional;

/**
 * A call at a station whose times are typed, with what the form for it starts from.
 *
 * @param event the one to type next, or the last that was typed once there is none
 * @param due when that is expected, or when it was
 * @param onward the line section by which it is expected to leave
 * @param row what has been typed
 */
public record ExpectedTrain(
        RunId run,
        String number,
        StationId station,
        int visit,
        Stage stage,
        TypeTime.Event event,
        Instant due,
        String track,
        Optional<StationId> from,
        Optional<LineSectionId> onward,
        Optional<PlannedCall> planned,
        Optional<ExecutedCall> row) {

    public enum Stage {
        /** It has yet to leave the station before, or to start. */
        EXPECTED,
        /** It is on the line section that leads here. */
        APPROACHING,
        HERE,
        /** It has gone on, and a time is lacking. */
        MISSED,
        TYPED
    }
}
