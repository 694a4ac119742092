package dc1520.server.routing;

import dc1520.railway.Railway;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import java.util.List;

/** Answers questions about a run at a station. Where it comes there twice, they are about its first call. */
public final class Ways {

    private final RunRoutes routes;

    public Ways(Railway railway) {
        this.routes = new RunRoutes(railway);
    }

    /** The tracks on which a station can receive a run. There are none where it starts. */
    public List<SectionId> berths(PlannedRun run, StationId station) {
        int index = indexOf(run, station);
        return index < 0 ? List.of() : routes.berths(new RunCall(run, index));
    }

    /** Whether passengers get on or off at a call, so that it needs a platform. */
    public static boolean boards(PlannedRun run, PlannedCall call) {
        return call.stop() && run.category().carriesPassengers();
    }

    /** The place of a station among a run's calls, or -1. */
    public static int indexOf(PlannedRun run, StationId station) {
        return run.nextIndexOf(station, 0).orElse(-1);
    }
}
