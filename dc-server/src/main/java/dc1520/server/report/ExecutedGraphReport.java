package dc1520.server.report;

import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.ExecutedCall.Correction;
import dc1520.server.report.ReportTable.Entry;
import dc1520.server.report.ReportTable.Heading;
import dc1520.server.report.ReportTable.Lead;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reports the executed graph as a table, run by run, with the plan beside it and what each correction replaced. */
final class ExecutedGraphReport implements TrainReport {
    private static final List<Heading> COLUMNS = List.of(
            Heading.NUMBER,
            Heading.STATION,
            Heading.text("track"),
            Heading.time("plannedArrival"),
            Heading.time("arrival"),
            Heading.time("plannedDeparture"),
            Heading.time("departure"),
            Heading.count("deviation"),
            Heading.term("source", "reports:source"));
    private static final List<Heading> CORRECTIONS = List.of(
            Heading.NUMBER,
            Heading.STATION,
            Heading.time("originalArrival"),
            Heading.time("arrival"),
            Heading.time("originalDeparture"),
            Heading.time("departure"),
            Heading.text("author"),
            Heading.text("reason"));

    private enum Source {
        INDICATED,
        ESTIMATED,
        CORRECTED,
        CORRECTED_AND_ESTIMATED,
        TYPED,
        TYPED_AND_CORRECTED;

        static Source of(ExecutedCall row) {
            if (row.typed()) {
                return row.correction().isEmpty() ? TYPED : TYPED_AND_CORRECTED;
            }
            if (row.correction().isEmpty()) {
                return row.estimated() ? ESTIMATED : INDICATED;
            }
            return row.estimated() ? CORRECTED_AND_ESTIMATED : CORRECTED;
        }
    }

    private final Coverage coverage;
    private final List<Entry> rows = new ArrayList<>();
    private final List<Entry> corrections = new ArrayList<>();

    ExecutedGraphReport(Coverage coverage) {
        this.coverage = coverage;
    }

    @Override
    public void add(TrainRecord run) {
        for (int i = 0; i < run.rows().size(); i++) {
            ExecutedCall row = run.rows().get(i);
            if (coverage.has(row.call().station(), TrainRecord.left(row))) {
                add(run, row);
                addHalts(run, row, run.haltsAfter(i));
            }
        }
    }

    /** A halt is listed with the station before it. */
    private void addHalts(TrainRecord run, ExecutedCall before, List<HaltCall> estimates) {
        for (int i = 0; i < estimates.size(); i++) {
            HaltCall stop = estimates.get(i);
            HaltCall plan = run.planned(before).orElseThrow().halts().get(i);
            rows.add(Entry.of(
                            before.call().number(),
                            coverage.name(stop.halt()),
                            "",
                            plan.arrival(),
                            stop.arrival(),
                            plan.departure(),
                            stop.departure(),
                            TrainRecord.minutes(Optional.of(plan.departure()), Optional.of(stop.departure())),
                            Source.ESTIMATED)
                    .leading(Lead.to(coverage, before.call().station(), stop.arrival(), Optional.of(run.id()))));
        }
    }

    private void add(TrainRecord run, ExecutedCall row) {
        ActualCall call = row.call();
        String station = coverage.name(call.station());
        Optional<PlannedCall> plan = run.planned(row);
        Lead lead = Lead.to(coverage, call.station(), TrainRecord.reached(row), Optional.of(run.id()));
        rows.add(Entry.of(
                        call.number(),
                        station,
                        call.track(),
                        plan.flatMap(PlannedCall::arrival),
                        call.arrival(),
                        plan.flatMap(PlannedCall::departure),
                        call.departure(),
                        run.deviation(row),
                        Source.of(row))
                .leading(lead));
        row.correction()
                .ifPresent((Correction by) -> corrections.add(Entry.of(
                                call.number(),
                                station,
                                by.originalArrival(),
                                call.arrival(),
                                by.originalDeparture(),
                                call.departure(),
                                by.author(),
                                by.reason())
                        .leading(lead)));
    }

    @Override
    public List<ReportTable> tables() {
        return List.of(
                new ReportTable("executed", COLUMNS, rows), new ReportTable("corrections", CORRECTIONS, corrections));
    }
}
