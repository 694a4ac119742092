package dc1520.server.report;

import static dc1520.server.report.ReportTable.minutes;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import dc1520.server.report.ReportTable.Lead;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reports how long trains stood at the stations on their way. A stop counts when it ends. */
final class DwellReport implements TrainReport {
    private static final List<Heading> COLUMNS = List.of(
            Heading.STATION,
            Heading.count("stops"),
            Heading.tenths("stood"),
            Heading.tenths("meanStop"),
            Heading.tenths("longestStop"),
            Heading.tenths("overPlan"));
    private static final List<Heading> OVERRUNS = List.of(
            Heading.NUMBER,
            Heading.CATEGORY,
            Heading.STATION,
            Heading.text("track"),
            Heading.time("arrival"),
            Heading.tenths("stood"),
            Heading.tenths("plannedStop"),
            Heading.tenths("overPlan"));

    private static final class Stops {
        private final DoubleSummaryStatistics stood = new DoubleSummaryStatistics();
        private double overPlan;

        void add(double minutes, double over) {
            stood.accept(minutes);
            overPlan += over;
        }

        Entry row(Object label) {
            return Entry.of(label, stood.getCount(), stood.getSum(), stood.getAverage(), stood.getMax(), overPlan);
        }
    }

    private record Overrun(double minutes, Entry row) {}

    private final Coverage coverage;
    private final int lateFrom;
    private final Map<StationId, Stops> byStation = new HashMap<>();
    private final Stops total = new Stops();
    private final List<Overrun> overruns = new ArrayList<>();

    DwellReport(Coverage coverage, int lateFrom) {
        this.coverage = coverage;
        this.lateFrom = lateFrom;
    }

    @Override
    public void add(TrainRecord run) {
        for (ExecutedCall row : run.rows()) {
            ActualCall call = row.call();
            double stood = minutes(TrainRecord.stood(call.arrival(), call.departure()));
            if (stood <= 0 || !coverage.has(call.station(), TrainRecord.left(row))) {
                continue;
            }
            Optional<Double> planned =
                    run.planned(row).map(plan -> minutes(TrainRecord.stood(plan.arrival(), plan.departure())));
            double over = planned.map(allowed -> Math.max(0, stood - allowed)).orElse(0.0);
            byStation.computeIfAbsent(call.station(), any -> new Stops()).add(stood, over);
            total.add(stood, over);
            if (over >= lateFrom) {
                Instant arrival = TrainRecord.reached(row);
                overruns.add(new Overrun(
                        over,
                        Entry.of(
                                        call.number(),
                                        run.category(),
                                        coverage.name(call.station()),
                                        call.track(),
                                        arrival,
                                        stood,
                                        planned,
                                        over)
                                .leading(Lead.to(coverage, call.station(), arrival, Optional.of(run.id())))));
            }
        }
    }

    @Override
    public List<ReportTable> tables() {
        List<Entry> rows = coverage.line().stations().stream()
                .flatMap(station ->
                        Stream.ofNullable(byStation.get(station.id())).map(stops -> stops.row(station.name())))
                .toList();
        return List.of(
                new ReportTable("dwell", COLUMNS, rows).totalled(total::row),
                new ReportTable(
                        "overruns",
                        OVERRUNS,
                        overruns.stream()
                                .sorted(Comparator.comparingDouble(Overrun::minutes)
                                        .reversed())
                                .map(Overrun::row)
                                .toList()));
    }
}
