package dc1520.server.forecast;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.annotation.Mark;
import dc1520.server.area.AreaCore;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.indication.States;
import dc1520.server.routing.Advance;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Policy;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A copy of what one area knows, taken on its thread and used on another.
 *
 * @param runs the planned runs that are in the area, or due at its stations within the last hours or the horizon
 * @param calls what the area has recorded in its last hours
 * @param marks possessions and speed restrictions, present and coming
 * @param unusable tracks and blocks that read occupied with no train, are protected or are unknown
 * @param laterVisits the rows of those calls at which a train was at a station for the second time or more
 * @param expected the area's last forecast, from which its neighbours know when trains will come from afar
 */
public record Sight(
        AreaId area,
        Instant now,
        Policy policy,
        Decisions decisions,
        List<PlannedRun> runs,
        List<Advance> advances,
        List<ActualCall> calls,
        Set<SectionId> unusable,
        List<Mark> marks,
        List<ExecutedCall> laterVisits,
        List<Outlook.Forecast> expected) {

    /** A server of an earlier release sends no later visits, and no forecast. */
    public Sight {
        laterVisits = Objects.requireNonNullElse(laterVisits, List.of());
        expected = Objects.requireNonNullElse(expected, List.of());
    }

    public Sight(
            AreaId area,
            Instant now,
            Policy policy,
            Decisions decisions,
            List<PlannedRun> runs,
            List<Advance> advances,
            List<ActualCall> calls,
            Set<SectionId> unusable,
            List<Mark> marks) {
        this(area, now, policy, decisions, runs, advances, calls, unusable, marks, List.of(), List.of());
    }

    public Sight expecting(List<Outlook.Forecast> forecast) {
        return new Sight(area, now, policy, decisions, runs, advances, calls, unusable, marks, laterVisits, forecast);
    }

    /** Whether a run is due at one of the area's stations within the time that its runs cover. */
    boolean wouldList(PlannedRun run, Line line) {
        return run.calls().stream()
                .anyMatch(call -> line.has(call.station())
                        && line.station(call.station()).area().equals(area)
                        && call.time().isAfter(now.minus(MEMORY))
                        && call.time().isBefore(now.plus(HORIZON)));
    }

    /** As if the area had these runs and trains. */
    Sight with(List<PlannedRun> otherRuns, List<Advance> otherAdvances) {
        return new Sight(
                area, now, policy, decisions, otherRuns, otherAdvances, calls, unusable, marks, laterVisits, expected);
    }

    static final Duration HORIZON = Duration.ofHours(4);

    /** Running times are learned from the runs of this much of the past. */
    private static final Duration MEMORY = Duration.ofHours(12);

    public static Sight of(Line line, AreaId area, AreaCore core) {
        AreaReader reader = core.reader();
        Instant now = reader.now();
        List<StationId> own = line.area(area).stations();
        List<Advance> advances = reader.advances();
        Map<RunId, PlannedRun> runs = new LinkedHashMap<>();
        own.stream()
                .flatMap(station -> reader.runsDue(station, now.minus(MEMORY), now.plus(HORIZON)).stream())
                .forEach(run -> runs.put(run.id(), run));
        advances.forEach(advance -> reader.plannedRun(advance.train().run()).ifPresent(run -> runs.put(run.id(), run)));
        Set<SectionId> underTrains = advances.stream()
                .flatMap(advance -> advance.train().sections().stream())
                .collect(Collectors.toSet());
        States picture = reader.states();
        Set<SectionId> unusable = own.stream()
                .flatMap(station -> line.station(station).sections().stream())
                .filter(section -> section.kind() == Section.Kind.TRACK || section.kind() == Section.Kind.BLOCK)
                .map(Section::id)
                .filter(line::reports)
                .filter(id -> !underTrains.contains(id)
                        && (picture.occupancy(id) != Occupancy.CLEAR || picture.has(id, Flag.PROTECTED)))
                .collect(Collectors.toSet());
        return new Sight(
                area,
                now,
                reader.routingPolicy(),
                reader.decisions(),
                List.copyOf(runs.values()),
                advances.stream()
                        .filter(advance -> own.contains(advance.train().head().station()))
                        .toList(),
                reader.executedCalls().stream()
                        .filter(row -> !row.withdrawn())
                        .map(ExecutedCall::call)
                        .toList(),
                unusable,
                reader.bindingMarks(),
                reader.executedCalls().stream()
                        .filter(row -> !row.withdrawn() && row.visit() > 0)
                        .toList(),
                List.of());
    }
}
