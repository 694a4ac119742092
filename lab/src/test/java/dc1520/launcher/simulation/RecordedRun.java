package dc1520.launcher.simulation;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.wire.Report;
import dc1520.server.indication.Received;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The reports of a simulated line whose links never fail. Played again with gaps, they move trains unseen. */
record RecordedRun(Railway railway, DayPlan plan, Instant start, Instant end, List<Report> reports) {
    static RecordedRun of(Railway railway, DayPlan plan, FieldOptions options, Instant start, Instant end) {
        List<Report> reports = new ArrayList<>();
        Simulation simulation =
                new Simulation(railway, Field.create(railway, start, options), (area, now, input, outputs) -> {
                    if (input instanceof Received received
                            && railway.line()
                                    .station(received.report().station())
                                    .area()
                                    .equals(area)) {
                        reports.add(received.report());
                    }
                });
        simulation.load(plan);
        simulation.runUntil(end);
        return new RecordedRun(railway, plan, start, end, reports);
    }
}
