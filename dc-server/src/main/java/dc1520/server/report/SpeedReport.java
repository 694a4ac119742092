package dc1520.server.report;

import dc1520.railway.id.Direction;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.RunId;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reports train speeds by category and direction. Technical speed is train-kilometres over moving time, and sectional
 * speed adds the stops on the way to that time. A line section counts where and when the train came off it, and a stop
 * when it ended. Stops at halts are not measured, and count as moving time. Where a row is missing, nobody knows how long the train stood, so the stretch around it is left out.
 */
final class SpeedReport implements TrainReport {
    private static final double MILLIS_IN_HOUR = 3_600_000;
    private static final List<Heading> FIGURES = List.of(
            Heading.count("trains"),
            Heading.tenths("trainKm"),
            Heading.hundredths("movingHours"),
            Heading.hundredths("standingHours"),
            Heading.tenths("technicalSpeed"),
            Heading.tenths("sectionalSpeed"),
            Heading.hundredths("coefficient"));

    private static final class Totals {
        private final Set<RunId> runs = new HashSet<>();
        private double km;
        private double moving;
        private double standing;

        void add(RunId run, double metres, Duration moved, Duration stood) {
            runs.add(run);
            km += metres / 1000;
            moving += moved.toMillis() / MILLIS_IN_HOUR;
            standing += stood.toMillis() / MILLIS_IN_HOUR;
        }

        Entry row(Object label) {
            double all = moving > 0 ? moving + standing : 0;
            return Entry.of(
                    label,
                    runs.size(),
                    km,
                    moving,
                    standing,
                    ReportTable.ratio(km, moving),
                    ReportTable.ratio(km, all),
                    ReportTable.ratio(moving, all));
        }
    }

    private final Coverage coverage;
    private final Map<Category, Totals> byCategory = new EnumMap<>(Category.class);
    private final Map<Direction, Totals> byDirection = new EnumMap<>(Direction.class);
    private final Totals total = new Totals();

    SpeedReport(Coverage coverage) {
        this.coverage = coverage;
    }

    @Override
    public void add(TrainRecord run) {
        for (int i = 1; i < run.rows().size(); i++) {
            ActualCall before = run.rows().get(i - 1).call();
            ActualCall call = run.rows().get(i).call();
            Optional<DirectedSection> over = run.sectionAfter(i - 1, coverage.line());
            if (!coverage.has(call.station()) || over.isEmpty()) {
                continue;
            }
            Direction direction = over.get().direction();
            Duration moved = TrainRecord.stood(before.departure(), call.arrival());
            Duration stood = TrainRecord.stood(call.arrival(), call.departure());
            if (moved.compareTo(Duration.ZERO) > 0
                    && call.arrival().filter(coverage.period()::holds).isPresent()) {
                totalsFor(run, direction)
                        .forEach(totals -> totals.add(run.id(), over.get().length(), moved, Duration.ZERO));
            }
            if (!stood.isZero()
                    && call.departure().filter(coverage.period()::holds).isPresent()) {
                totalsFor(run, direction).forEach(totals -> totals.add(run.id(), 0, Duration.ZERO, stood));
            }
        }
    }

    private List<Totals> totalsFor(TrainRecord run, Direction direction) {
        return List.of(
                total,
                byCategory.computeIfAbsent(run.category(), any -> new Totals()),
                byDirection.computeIfAbsent(direction, any -> new Totals()));
    }

    @Override
    public List<ReportTable> tables() {
        return List.of(
                table("speedByCategory", Heading.CATEGORY, byCategory).totalled(total::row),
                table("speedByDirection", Heading.term("direction", "reports:direction"), byDirection));
    }

    private static ReportTable table(String id, Heading first, Map<?, Totals> groups) {
        return new ReportTable(
                id,
                Stream.concat(Stream.of(first), FIGURES.stream()).toList(),
                groups.entrySet().stream()
                        .map(group -> group.getValue().row(group.getKey()))
                        .toList());
    }
}
