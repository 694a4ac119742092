package dc1520.server.report;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.graph.ExecutedCall;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One morning on one of the small lines. */
public record NetworkDay(Railway railway) {

    public static NetworkDay on(String line) {
        return new NetworkDay(
                LineFolder.read(Path.of(System.getProperty("project.root"), "railway/src/test/resources/lines", line)));
    }

    public Instant at(String time) {
        return SmallDay.DAY
                .atTime(LocalTime.parse(time))
                .atZone(railway.line().timeZone())
                .toInstant();
    }

    public Coverage coverage() {
        return new Coverage(railway.line(), Optional.empty(), new ReportPeriod(at("07:50"), at("09:50")));
    }

    /** A train that starts on time and is this late from its second call on. */
    public TrainRecord run(String number, Duration late) {
        PlannedRun plan = DayPlanner.plan(railway, SmallDay.DAY).runs().stream()
                .filter(run -> run.number().equals(number))
                .findFirst()
                .orElseThrow();
        List<ExecutedCall> rows = IntStream.range(0, plan.calls().size())
                .mapToObj(i -> {
                    PlannedCall call = plan.calls().get(i);
                    Duration by = i == 0 ? Duration.ZERO : late;
                    ActualCall actual = new ActualCall(
                            plan.id(),
                            plan.numberAfter(i),
                            call.station(),
                            call.track(),
                            call.arrival().map(time -> time.plus(by)),
                            call.departure().map(time -> time.plus(by)));
                    return new ExecutedCall(actual, plan.visit(i), plan.category(), false, false);
                })
                .toList();
        return new TrainRecord(plan.id(), Optional.of(plan), rows);
    }
}
