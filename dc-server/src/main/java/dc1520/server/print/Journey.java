package dc1520.server.print;

import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.report.TrainRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A run's plan, or what it really did, as the stops of one line on the graph. */
record Journey(List<Stop> stops) {

    /**
     * @param number the one that the train leaves under
     * @param row what was recorded, unless this is a plan
     * @param onward the section to the next stop; empty if that is not at a neighbouring station
     * @param halts the stops on that section
     */
    record Stop(
            StationId station,
            Instant reached,
            Instant left,
            String number,
            Optional<ExecutedCall> row,
            Optional<DirectedSection> onward,
            List<HaltCall> halts) {}

    /** A stop on one of a band's rows. */
    record Visit(Stop stop, int row) {}

    static Journey planned(TrainRecord run, PlannedRun plan, Line line) {
        return new Journey(IntStream.range(0, plan.calls().size())
                .mapToObj(i -> {
                    PlannedCall call = plan.calls().get(i);
                    return new Stop(
                            call.station(),
                            call.arrival().orElseGet(call::time),
                            call.time(),
                            run.numberAt(i),
                            Optional.empty(),
                            plan.sectionAfter(i, line),
                            call.halts());
                })
                .toList());
    }

    static Journey actual(TrainRecord run, Line line) {
        return new Journey(IntStream.range(0, run.rows().size())
                .mapToObj(i -> {
                    ExecutedCall row = run.rows().get(i);
                    return new Stop(
                            row.call().station(),
                            TrainRecord.reached(row),
                            TrainRecord.left(row),
                            row.call().number(),
                            Optional.of(row),
                            run.sectionAfter(i, line),
                            run.haltsAfter(i));
                })
                .toList());
    }

    /**
     * Its unbroken parts in a band. It breaks where it leaves the corridor, and where it goes on from another row of the
     * same station, as round a ring. A train that only touches the band, as at a junction, leaves nothing in it.
     */
    List<List<Visit>> strokesIn(Band band) {
        if (stops.size() == 1) {
            return band.rowsOf(stops.get(0).station())
                    .limit(1)
                    .mapToObj(row -> List.of(new Visit(stops.get(0), row)))
                    .toList();
        }
        List<List<Visit>> strokes = new ArrayList<>();
        Optional<Visit> last = Optional.empty();
        for (int i = 1; i < stops.size(); i++) {
            Optional<List<Visit>> move = move(band, stops.get(i - 1), stops.get(i), last);
            if (move.isPresent()) {
                if (last.filter(visit -> visit.row() == move.get().get(0).row()).isEmpty()) {
                    strokes.add(new ArrayList<>(move.get().subList(0, 1)));
                }
                strokes.get(strokes.size() - 1).add(move.get().get(1));
            }
            last = move.map(ends -> ends.get(1));
        }
        return strokes;
    }

    /** The rows that a move joins: those of its section or, where rows are missing between its stops, the nearest two. */
    private static Optional<List<Visit>> move(Band band, Stop from, Stop to, Optional<Visit> last) {
        return band.rowsOf(from.station())
                .boxed()
                .flatMap(start -> band.rowsOf(to.station())
                        .filter(end -> from.onward().isEmpty()
                                || (Math.abs(end - start) == 1
                                        && band.part()
                                                .sections()
                                                .get(Math.min(start, end))
                                                .section()
                                                .equals(from.onward().get().section())))
                        .mapToObj(end -> List.of(new Visit(from, start), new Visit(to, end))))
                .min(Comparator.<List<Visit>>comparingInt(
                                ends -> Math.abs(ends.get(1).row() - ends.get(0).row()))
                        .thenComparing(ends -> last.filter(
                                        visit -> visit.row() == ends.get(0).row())
                                .isEmpty()));
    }
}
