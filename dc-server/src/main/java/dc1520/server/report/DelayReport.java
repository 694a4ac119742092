package dc1520.server.report;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Subject;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import dc1520.server.report.ReportTable.Lead;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reports delay by the causes entered on the graph, beside the minutes that late trains lost with no cause entered. */
final class DelayReport implements TrainReport {
    private static final Heading CAUSE = Heading.term("cause", "terms:delayCause");
    private static final List<Heading> COLUMNS =
            List.of(CAUSE, Heading.count("trains"), Heading.count("minutes"), Heading.tenths("share"));
    private static final List<Heading> ENTRIES = List.of(
            Heading.time("time"),
            Heading.NUMBER,
            Heading.text("place"),
            CAUSE,
            Heading.count("minutes"),
            Heading.text("text"),
            Heading.text("author"));

    private final LateTrainsTable lateTrains;
    private final Coverage coverage;

    DelayReport(Coverage coverage, int lateFrom, List<Annotation> entered) {
        this.coverage = coverage;
        lateTrains = new LateTrainsTable(coverage, lateFrom, entered);
    }

    @Override
    public void add(TrainRecord run) {
        lateTrains.add(run);
    }

    @Override
    public List<ReportTable> tables() {
        List<EnteredDelayCauses.Cause> causes = lateTrains.causes();
        List<Subject.Delay> delays =
                causes.stream().map(EnteredDelayCauses.Cause::delay).toList();
        Map<RunId, Long> unexplained = lateTrains.unexplained();
        long open = unexplained.values().stream().mapToLong(Long::longValue).sum();
        long all = minutes(delays) + open;
        List<Entry> rows = new ArrayList<>();
        delays.stream()
                .collect(Collectors.groupingBy(Subject.Delay::cause, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingLong(DelayReport::minutes).reversed())
                .forEach(same ->
                        rows.add(row(same.get(0).cause(), same.stream().map(Subject.Delay::run), minutes(same), all)));
        if (open > 0) {
            rows.add(row(Optional.empty(), unexplained.keySet().stream(), open, all));
        }
        return List.of(
                new ReportTable("delays", COLUMNS, rows)
                        .totalled(label -> row(
                                label,
                                Stream.concat(delays.stream().map(Subject.Delay::run), unexplained.keySet().stream()),
                                all,
                                all)),
                new ReportTable(
                        "causesEntered",
                        ENTRIES,
                        causes.stream().map(this::entry).toList()),
                lateTrains.tables().get(0));
    }

    private Entry entry(EnteredDelayCauses.Cause cause) {
        Mark mark = cause.entry().mark();
        Subject.Delay delay = cause.delay();
        StationId station = mark.place().station();
        Entry row = Entry.of(
                mark.from(),
                cause.number(),
                coverage.name(mark.place()),
                delay.cause(),
                delay.minutes(),
                mark.text(),
                cause.entry().changedBy());
        return coverage.line().has(station)
                ? row.leading(Lead.to(coverage, station, mark.from(), Optional.of(delay.run())))
                : row;
    }

    private static Entry row(Object cause, Stream<RunId> runs, long minutes, long all) {
        return Entry.of(cause, runs.distinct().count(), minutes, ReportTable.ratio(100.0 * minutes, all));
    }

    private static long minutes(List<Subject.Delay> delays) {
        return delays.stream().mapToLong(Subject.Delay::minutes).sum();
    }
}
