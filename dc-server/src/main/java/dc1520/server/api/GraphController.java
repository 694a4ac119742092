package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.plan.DaysOut;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.time.RailwayClock;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.journal.Archive;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.internal.query.RevisedRunRows;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.store.Database;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the planned and the executed train graph. */
@RestController
class GraphController {
    private static final Duration USUAL_WINDOW = Duration.ofHours(12);
    private static final Duration LONGEST_WINDOW = Duration.ofDays(7);

    /**
     * @param planned as published, with the extra trains of trials
     * @param revised the runs that have been changed or added since
     */
    record Graph(
            List<PlannedRun> planned,
            List<ExecutedCall> executed,
            Optional<Instant> historyBegins,
            List<RevisedRun> revised) {}

    private final Archive archive;
    private final DayPlans plans;
    private final RevisedRunRows revised;
    private final RailwayClock clock;
    private final ZoneId zone;

    GraphController(Archive archive, DayPlans plans, RailwayClock clock, Railway railway, Database database) {
        this.revised = new RevisedRunRows(database);
        this.archive = archive;
        this.plans = plans;
        this.clock = clock;
        this.zone = railway.line().timeZone();
    }

    @GetMapping("/api/v1/graph")
    @Needs(Permission.VIEW)
    @Operation(summary = "The planned runs and executed calls of a window, by default the 12 hours around now")
    Graph graph(
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to) {
        TimeWindows.Window window = TimeWindows.around(clock.now(), from, to, USUAL_WINDOW, LONGEST_WINDOW);
        Instant start = window.start();
        Instant end = window.end();
        List<PlannedRun> planned = DaysOut.between(LocalDate.ofInstant(start, zone), LocalDate.ofInstant(end, zone))
                .flatMap(day -> plans.runs(day).stream())
                .filter(run ->
                        !run.first().time().isAfter(end) && !run.last().time().isBefore(start))
                .toList();
        return new Graph(planned, archive.calls(start, end), archive.horizon(), revised.between(start, end));
    }
}
