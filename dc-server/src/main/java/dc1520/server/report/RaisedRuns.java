package dc1520.server.report;

import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.planchange.internal.RevisedRun;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the runs under which a stabled train of the timetable has gone on along its published way. */
record RaisedRuns(List<RevisedRun> revised) {

    /** In order. A train that has turned back makes another journey, and has none. */
    Stream<PlannedRun> of(RevisedRun stabled) {
        return stabled.published().stream().flatMap(published -> after(stabled, published));
    }

    /** The published run by which each such run is judged. */
    Map<RunId, PlannedRun> measures() {
        Map<RunId, PlannedRun> measures = new HashMap<>();
        revised.forEach(run -> of(run).forEach(
                        raised -> measures.put(raised.id(), run.published().orElseThrow())));
        return measures;
    }

    private Stream<PlannedRun> after(RevisedRun former, PlannedRun published) {
        return former.continuedBy().stream()
                .flatMap(id -> revised.stream().filter(next -> next.run().equals(id) && !next.cancelled()))
                .filter(next -> published
                        .callAfter(next.plan().first().station())
                        .filter(call ->
                                call.station().equals(next.plan().calls().get(1).station()))
                        .isPresent())
                .flatMap(next -> Stream.concat(Stream.of(next.plan()), after(next, published)));
    }
}
