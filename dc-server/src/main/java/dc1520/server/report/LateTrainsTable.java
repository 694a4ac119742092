package dc1520.server.report;

import dc1520.railway.plan.RunId;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.Subject;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import dc1520.server.report.ReportTable.Lead;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lists the trains that were late, the latest first, each with where it lost most time and the causes entered for it.
 */
final class LateTrainsTable implements TrainReport {
    private static final List<Heading> COLUMNS = List.of(
            Heading.NUMBER,
            Heading.CATEGORY,
            Heading.count("worst"),
            Heading.count("lost"),
            Heading.text("lostMostAt"),
            Heading.time("lostMostFrom"),
            Heading.count("lostThere"),
            Heading.term("causes", "terms:delayCause"),
            Heading.count("unexplained"));

    private record Late(long worst, Entry row) {}

    private final Coverage coverage;
    private final int lateFrom;
    private final EnteredDelayCauses causes;
    private final Map<RunId, Long> open = new HashMap<>();
    private final List<Late> late = new ArrayList<>();

    LateTrainsTable(Coverage coverage, int lateFrom, List<Annotation> entered) {
        this.coverage = coverage;
        this.lateFrom = lateFrom;
        this.causes = new EnteredDelayCauses(coverage, entered);
    }

    @Override
    public void add(TrainRecord run) {
        List<Subject.Delay> given =
                causes.add(run).stream().map(EnteredDelayCauses.Cause::delay).toList();
        RunLateness lateness = RunLateness.of(run, coverage);
        if (lateness.worst() < lateFrom) {
            return;
        }

        long unexplained = Math.max(
                0,
                lateness.lost()
                        - given.stream().mapToLong(Subject.Delay::minutes).sum());
        if (unexplained > 0) {
            open.put(run.id(), unexplained);
        }
        RunLateness.Timing most = lateness.greatestLoss();
        Optional<String> place = Optional.of(most.from()
                        .map(from -> coverage.name(from, Optional.of(most.station())))
                        .orElseGet(() -> coverage.name(most.station())))
                .filter(name -> most.lost() > 0);
        Entry row = Entry.of(
                run.numberAt(most.from().filter(from -> most.lost() > 0).orElse(most.station())),
                run.category(),
                lateness.worst(),
                lateness.lost(),
                place,
                most.since(),
                most.lost(),
                given.stream().map(Subject.Delay::cause).distinct().toList(),
                unexplained);
        late.add(new Late(
                lateness.worst(), row.leading(Lead.to(coverage, most.station(), most.since(), Optional.of(run.id())))));
    }

    /** The causes that count in this report, whether or not their trains were late. */
    List<EnteredDelayCauses.Cause> causes() {
        return causes.all();
    }

    /** For each late train that has any, the minutes lost that no entry accounts for. */
    Map<RunId, Long> unexplained() {
        return Map.copyOf(open);
    }

    @Override
    public List<ReportTable> tables() {
        return List.of(new ReportTable(
                "late",
                COLUMNS,
                late.stream()
                        .sorted(Comparator.comparingLong(Late::worst).reversed())
                        .map(Late::row)
                        .toList()));
    }
}
