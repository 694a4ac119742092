package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Json;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.core.Phrase;
import dc1520.server.forecast.ChangeOutlook;
import dc1520.server.forecast.Outlook;
import dc1520.server.journal.internal.query.RevisedRunRows;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanDraft;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.PlanOptions;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.planning.internal.PlanChanger;
import dc1520.server.planning.internal.RunFinder;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.store.Database;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;

/** Takes a dispatcher's changes to the day's plan, shows what they would do, and lists the runs that have been changed. */
@RestController
@RequestMapping("/api/v1/plan-changes")
class PlanChangeController {
    private static final Duration USUAL_WINDOW = Duration.ofHours(24);
    private static final Duration LONGEST_WINDOW = Duration.ofDays(7);

    /** A question about a train's options goes where a new path for it would be decided. */
    private static final PlanEdit ANY_PATH = PlanEdit.of(PlanEdit.Action.RUN_TO).build();

    /** @param runs those that it altered or made. The train goes on under the last. */
    record ChangedPlan(Phrase text, List<RevisedRun> runs) {}

    /**
     * @param runs as they would stand
     * @param forecast of those runs, and of the others whose delay would change
     * @param costs to the other trains, the worst first
     */
    record ChangePreview(
            Phrase text,
            List<Phrase> warnings,
            List<RevisedRun> runs,
            List<Outlook.Forecast> forecast,
            List<ChangeOutlook.Cost> costs) {}

    /** A train by its run or, if it has none, by the key of the section that it occupies. */
    record WhichTrain(@Nullable String run, @Nullable String section) {}

    /** The body is a change, or names a train. A faulty one is answered here. */
    @Component
    record DecidingArea(Railway railway, RunFinder finder) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            Line line = railway.line();
            try {
                PlanChangeRequest body = Json.MAPPER.readValue(request.body(), PlanChangeRequest.class);
                PlanEdit edit = body.action() == null ? anyPath(line, body.section()) : body.edit(line);
                return finder.deciding(body.runId(), edit)
                        .map(station -> line.station(station).area());
            } catch (JacksonException | ErrorResponseException faulty) {
                return Optional.empty();
            }
        }
    }

    private final Line line;
    private final RailwayClock clock;
    private final Areas areas;
    private final Lookup lookup;
    private final RunFinder finder;
    private final PlanChanger changer;
    private final RevisedRunRows rows;

    PlanChangeController(
            Railway railway,
            RailwayClock clock,
            Areas areas,
            Lookup lookup,
            RunFinder finder,
            PlanChanger changer,
            Database database) {
        this.line = railway.line();
        this.clock = clock;
        this.areas = areas;
        this.lookup = lookup;
        this.finder = finder;
        this.changer = changer;
        this.rows = new RevisedRunRows(database);
    }

    @PostMapping
    @Needs(Permission.DISPATCH)
    @RoutedBy(DecidingArea.class)
    @Operation(
            summary =
                    "Change a train's plan at once: cancel it, give it a path, alter its way, stops or times, or undo")
    ChangedPlan changePlan(
            @RequestBody PlanChangeRequest request, @AuthenticationPrincipal Identity caller, RequestStart start) {
        PlanChange change = request.change(line, caller.account().person(), true);
        AreaId area = lookup.station(deciding(change.run(), change.edit()).name(), caller)
                .area();
        List<RevisedRun> runs = changer.make(area, change, start);
        Phrase text = runs.stream()
                .flatMap(run -> run.change(change.id()).stream())
                .findFirst()
                .orElseThrow(IdempotentRequests::ended)
                .text();
        return new ChangedPlan(text, runs);
    }

    @PostMapping("/preview")
    @Needs(Permission.DISPATCH)
    @RoutedBy(DecidingArea.class)
    @Operation(summary = "What a change would make of the plan, and cost other trains. Nothing changes yet.")
    ChangePreview previewPlanChange(@RequestBody PlanChangeRequest request, @AuthenticationPrincipal Identity caller) {
        PlanChange change = request.change(line, caller.account().person(), false);
        AreaId area = lookup.station(deciding(change.run(), change.edit()).name(), caller)
                .area();
        PlanChanger.Preview preview = changer.preview(area, change);
        PlanDraft draft = preview.draft();
        return new ChangePreview(
                draft.text(),
                draft.warnings(),
                draft.runs(),
                preview.outlook().forecast(),
                preview.outlook().costs());
    }

    @PostMapping("/options")
    @Needs(Permission.DISPATCH)
    @RoutedBy(DecidingArea.class)
    @Operation(summary = "The changes that a train's plan allows now, with the reason for each that it does not")
    PlanOptions planOptions(@RequestBody WhichTrain train) {
        PlanEdit edit = anyPath(line, train.section());
        Optional<RunId> run = Optional.ofNullable(
                        edit.section().isEmpty() ? Problems.required(train.run(), "run") : train.run())
                .map(RunId::new);
        AreaId area = line.station(deciding(run, edit)).area();
        return areas.read(
                        area,
                        reader -> run.isPresent()
                                ? reader.planOptions(run.get())
                                : edit.section().map(reader::planOptions))
                .orElseThrow(PlanChangeController::noSuchRun);
    }

    @GetMapping
    @Needs(Permission.VIEW)
    @RoutedBy(AreaLocator.AnyServer.class)
    @Operation(summary = "The changed and added runs of a window, by default the 24 hours around now")
    List<RevisedRun> revisedRuns(
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to) {
        TimeWindows.Window window = TimeWindows.around(clock.now(), from, to, USUAL_WINDOW, LONGEST_WINDOW);
        return rows.between(window.start(), window.end());
    }

    private StationId deciding(Optional<RunId> run, PlanEdit edit) {
        return finder.deciding(run, edit)
                .orElseThrow(() -> finder.allAnswer()
                        ? noSuchRun()
                        : Problems.unavailable(
                                Phrase.of("plan.area-away"), "An area that may have this run does not answer."));
    }

    private static PlanEdit anyPath(Line line, @Nullable String section) {
        return section == null
                ? ANY_PATH
                : PlanEdit.of(ANY_PATH.action())
                        .section(PlanChangeRequest.section(line, section))
                        .build();
    }

    private static ErrorResponseException noSuchRun() {
        ErrorResponseException problem = Problems.notFound("No area has this run.");
        problem.getBody().setProperty("phrase", Phrase.of("plan.unknown-run"));
        return problem;
    }
}
