package dc1520.railway.plan.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import java.util.Optional;

/** Says which station tracks a train's consist keeps it from using. */
public final class TrackLimits {
    /** What a train does on a track. */
    public enum Use {
        PASS,
        /** It stands there and then leaves, as at a stop or at its start. */
        WAIT,
        END
    }

    /** Why a train may not use a track. */
    public enum Bar {
        TOO_SHORT,
        GRADE,
        EXPLOSIVES,
        OUT_OF_GAUGE
    }

    private final RunRoutes routes;

    public TrackLimits(RunRoutes routes) {
        this.routes = routes;
    }

    /** @param facing the way that the train faces on the station's plan */
    public Optional<Bar> against(PlannedRun run, StationTrack track, Direction facing, Use use) {
        return Optional.of(Bar.TOO_SHORT)
                .filter(any -> use != Use.PASS && routes.usableLength(track.section()) < run.length());
    }
}
