package dc1520.launcher.bench.load;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.launcher.simulation.Simulation;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.wire.Report;
import dc1520.server.indication.Received;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the line points of one corridor reported while the simulator ran its trains under automatic routing. */
final class CorridorRecording {
    /** Before any train has been put on the line. */
    static final Instant START = BusyLine.OPENING.minus(PlannedRun.READY_BEFORE).minusSeconds(10);

    /** By now every train is under way, and the rate of changes is steady. */
    private static final Instant STEADY = BusyLine.OPENING.plus(BusyLine.HEADWAY);

    /** What changed at the station in this place of the corridor, in one half-second step of the simulator. */
    record Step(Instant at, int place, Report.Changes changes) {}

    private final Map<StationId, Integer> places = new HashMap<>();
    private final Map<Integer, Report.FullState> opening = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final Line line;
    private final Field field;
    private final Simulation simulation;

    CorridorRecording(BusyLine shape) {
        Railway railway = shape.oneCorridor().railway();
        line = railway.line();
        line.stations().forEach(station -> places.put(station.id(), places.size()));
        field = Field.create(railway, START, FieldOptions.UNTROUBLED);
        simulation = new Simulation(railway, field, (area, now, input, outputs) -> {
            if (input instanceof Received received) {
                keep(area, received.report());
            }
        });
        simulation.load(DayPlanner.plan(railway, LocalDate.ofInstant(START, line.timeZone())));
    }

    /** How much faster than real time it must be played for each station to give so many changes a second. */
    double speedFor(int changesPerSecond) {
        Duration sample = BusyLine.HEADWAY.multipliedBy(2);
        Instant end = STEADY.plus(sample);
        extendTo(end);
        long changes = steps.stream()
                .filter(step -> step.at().isAfter(STEADY) && !step.at().isAfter(end))
                .mapToLong(step -> step.changes().indications().size())
                .sum();
        return Math.ceil(10.0 * changesPerSecond * places.size() * sample.toSeconds() / changes) / 10;
    }

    void extendTo(Instant end) {
        if (end.isAfter(BusyLine.OPENING.plus(BusyLine.SERVICE))) {
            throw new IllegalArgumentException("The generated timetable ends before " + end);
        }
        simulation.runUntil(end);
    }

    Report.FullState opening(int place) {
        return Objects.requireNonNull(opening.get(place));
    }

    /** In the order of their times. */
    List<Step> steps() {
        return steps;
    }

    /** The simulator's own record of the trains. */
    List<ActualCall> truth() {
        return field.truth();
    }

    int place(StationId station) {
        return Objects.requireNonNull(places.get(station));
    }

    private void keep(AreaId heardBy, Report report) {
        if (!line.station(report.station()).area().equals(heardBy)) {
            return;
        }
        if (report.body() instanceof Report.Changes changes) {
            steps.add(new Step(report.at(), place(report.station()), changes));
        } else if (report.body() instanceof Report.FullState full) {
            opening.putIfAbsent(place(report.station()), full);
        }
    }
}
