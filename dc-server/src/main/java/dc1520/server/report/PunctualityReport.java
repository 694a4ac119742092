package dc1520.server.report;

import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.annotation.Annotation;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import dc1520.server.report.ReportTable.Lead;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reports the share of trains that were on time in leaving their first station, in leaving or passing each station on
 * the way, and in reaching their last. A train with no plan cannot be late, and is not counted.
 */
final class PunctualityReport implements TrainReport {
    private static final List<Heading> COLUMNS = List.of(
            Heading.CATEGORY,
            Heading.count("departures"),
            Heading.count("departedLate"),
            Heading.tenths("departedOnTime"),
            Heading.count("passages"),
            Heading.count("passedLate"),
            Heading.tenths("passedOnTime"),
            Heading.count("arrivals"),
            Heading.count("arrivedLate"),
            Heading.tenths("arrivedOnTime"));
    private static final List<Heading> NOT_RUN =
            List.of(Heading.NUMBER, Heading.CATEGORY, Heading.STATION, Heading.time("plannedDeparture"));

    private enum Stage {
        DEPARTURE,
        PASSAGE,
        ARRIVAL
    }

    private static final class Counts {
        private final long[] counted = new long[Stage.values().length];
        private final long[] late = new long[Stage.values().length];

        void add(Stage stage, boolean wasLate) {
            counted[stage.ordinal()]++;
            late[stage.ordinal()] += wasLate ? 1 : 0;
        }

        Entry row(Object label) {
            List<Object> cells = new ArrayList<>(List.of(label));
            for (int i = 0; i < counted.length; i++) {
                cells.addAll(
                        List.of(counted[i], late[i], ReportTable.ratio(100.0 * (counted[i] - late[i]), counted[i])));
            }
            return Entry.of(cells.toArray());
        }
    }

    private final Coverage coverage;
    private final int lateFrom;
    private final LateTrainsTable lateTrains;
    private final Map<Category, Counts> byCategory = new EnumMap<>(Category.class);
    private final Counts total = new Counts();
    private final List<Entry> notRun = new ArrayList<>();

    PunctualityReport(Coverage coverage, int lateFrom, List<Annotation> entered) {
        this.coverage = coverage;
        this.lateFrom = lateFrom;
        this.lateTrains = new LateTrainsTable(coverage, lateFrom, entered);
    }

    @Override
    public void add(TrainRecord run) {
        lateTrains.add(run);
        run.rows().forEach(row -> run.planned(row).ifPresent(plan -> count(run.category(), plan, row.call())));
        run.plan()
                .map(PlannedRun::first)
                .filter(first -> run.rows().isEmpty() && coverage.has(first.station(), first.time()))
                .ifPresent(first ->
                        notRun.add(Entry.of(run.number(), run.category(), coverage.name(first.station()), first.time())
                                .leading(Lead.to(coverage, first.station(), first.time(), Optional.of(run.id())))));
    }

    private void count(Category category, PlannedCall plan, ActualCall call) {
        Stage stage =
                plan.arrival().isEmpty() ? Stage.DEPARTURE : plan.departure().isEmpty() ? Stage.ARRIVAL : Stage.PASSAGE;
        Optional<Instant> actual = (stage == Stage.ARRIVAL ? call.arrival() : call.departure())
                .filter(at -> coverage.has(call.station(), at));
        TrainRecord.minutes(Optional.of(plan.time()), actual).ifPresent(minutes -> {
            byCategory.computeIfAbsent(category, any -> new Counts()).add(stage, minutes >= lateFrom);
            total.add(stage, minutes >= lateFrom);
        });
    }

    @Override
    public List<ReportTable> tables() {
        List<Entry> rows = byCategory.entrySet().stream()
                .map(counts -> counts.getValue().row(counts.getKey()))
                .toList();
        return List.of(
                new ReportTable("punctuality", COLUMNS, rows).totalled(total::row),
                lateTrains.tables().get(0),
                new ReportTable("notRun", NOT_RUN, notRun));
    }
}
