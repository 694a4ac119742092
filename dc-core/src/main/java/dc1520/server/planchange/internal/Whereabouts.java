package dc1520.server.planchange.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedRun;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What one area knows of a run, from which a server tells which area is to decide a change.
 *
 * @param plan as it now stands, or last stood
 * @param head the station that has the train's head, if that is one of the area's own
 * @param lastChanged where its last change in force takes effect
 */
public record Whereabouts(
        AreaId area,
        int revision,
        Optional<PlannedRun> plan,
        Optional<StationId> head,
        Optional<StationId> lastChanged) {

    /**
     * The station whose area decides a change: the one that knows whether the train can still obey it.
     *
     * @param known what the areas that have the run say of it
     */
    public static Optional<StationId> deciding(PlanEdit edit, List<Whereabouts> known, Line line) {
        Optional<Whereabouts> latest = known.stream()
                .filter(each -> each.plan().isPresent())
                .max(Comparator.comparingInt(Whereabouts::revision));
        Optional<PlannedRun> plan = latest.flatMap(Whereabouts::plan);
        Optional<StationId> train = known.stream()
                .flatMap(each -> each.head().stream())
                .findFirst()
                .or(() -> plan.map(run -> run.first().station()))
                .or(() -> edit.section().map(SectionId::station));
        Optional<StationId> named =
                edit.station().flatMap(place -> line.has(place) ? Optional.of(place) : before(place, plan, line));
        return switch (edit.action()) {
            case ANNOUNCE -> plan.map(run -> run.first().station()).or(() -> named);
            case CANCEL, END_SHORT, RETIME, ADD_STOP, DROP_STOP, TURN_BACK, STABLE ->
                named.filter(station -> plan.flatMap(run -> run.callAt(station)).isPresent())
                        .or(() -> train);
            case EXTEND -> plan.map(run -> run.last().station()).or(() -> train);
            case UNDO -> latest.flatMap(Whereabouts::lastChanged).or(() -> train);
            case RUN_TO, WITHDRAW, START_FURTHER, DIVERT, RAISE -> train;
        };
    }

    /** The station from which a run sets out for a halt. */
    private static Optional<StationId> before(StationId halt, Optional<PlannedRun> plan, Line line) {
        return plan.stream()
                .flatMap(run -> IntStream.range(0, run.calls().size())
                        .boxed()
                        .flatMap(call -> run.sectionAfter(call, line).stream()))
                .filter(way -> way.halts().stream().anyMatch(each -> each.id().equals(halt)))
                .flatMap(way -> way.from().stream())
                .findFirst();
    }
}
