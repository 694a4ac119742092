package dc1520.server.forecast;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunCall;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knows among which tracks of each station the trains from either side can choose. Routing keeps one of them free. */
final class TrackChoices {
    /** As in routing, the trains that are due within this time of now count, whether or not they have been. */
    private static final Duration AROUND = Duration.ofHours(6);

    private record Side(StationId station, Direction facing) {}

    private final Map<Side, Set<Long>> choices = new HashMap<>();

    TrackChoices(PlanningNetwork network, Scope scope, Collection<PlannedRun> runs, Instant now) {
        Instant from = now.minus(AROUND);
        Instant until = now.plus(AROUND);
        for (PlannedRun run : runs) {
            for (int index = 1; index < run.calls().size(); index++) {
                RunCall call = new RunCall(run, index);
                if (call.time().isAfter(from)
                        && call.time().isBefore(until)
                        && scope.stations().contains(call.station())) {
                    add(network, call.unloaded());
                }
            }
        }
    }

    /** The sets of tracks, as masks, of the trains that come from the other side. */
    Set<Long> opposing(Visit visit) {
        return choices.getOrDefault(new Side(visit.station(), visit.facing().opposite()), Set.of());
    }

    private void add(PlanningNetwork network, RunCall call) {
        Optional<LineEndId> in = network.span(call.run(), call.index() - 1).endAt(call.station());
        Optional<LineEndId> out = call.last()
                ? Optional.empty()
                : network.span(call.run(), call.index()).endAt(call.station());
        long tracks = 0;
        for (StationWay way : network.ways().through(call, in, out)) {
            tracks |= way.tracksEntered() == 1 ? way.bit() : 0;
        }
        if (tracks != 0) {
            choices.computeIfAbsent(new Side(call.station(), call.entering(network.line())), side -> new HashSet<>())
                    .add(tracks);
        }
    }
}
