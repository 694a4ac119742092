package dc1520.server.publish;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DaysOut;
import dc1520.railway.plan.FeedTrip;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.internal.query.RevisedRunRows;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.planning.internal.LineForecast;
import dc1520.server.planning.internal.LineForecasts;
import dc1520.server.store.Database;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Serves the expected times of passenger trains as a GTFS-Realtime feed. */
@RestController
@RoutedBy(TripUpdateController.EarlierRelease.class)
class TripUpdateController {
    /** A server of an earlier release gives no other its forecast, but forecasts the whole line itself. */
    @Component
    record EarlierRelease(LineForecasts forecasts) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            return forecasts.areaOfEarlierRelease();
        }
    }

    /** A change stays in the feed until this long after its train was to end, and is in it from a day before it starts. */
    private static final Duration CHANGES_KEPT = Duration.ofHours(3);

    private final Line line;
    private final LineForecasts forecasts;
    private final DayPlans plans;
    private final RevisedRunRows rows;

    TripUpdateController(Railway railway, LineForecasts forecasts, DayPlans plans, Database database) {
        this.rows = new RevisedRunRows(database);
        this.line = railway.line();
        this.forecasts = forecasts;
        this.plans = plans;
    }

    @GetMapping("/api/v1/gtfs-rt/trip-updates")
    @Needs(Permission.VIEW)
    @Operation(summary = "The expected times of passenger trains, as a GTFS-Realtime feed")
    ResponseEntity<byte[]> tripUpdates() {
        LineForecast outlook = forecasts.ofAll();
        Instant from = outlook.at().minus(CHANGES_KEPT);
        Instant until = outlook.at().plus(Duration.ofDays(1));
        List<RevisedRun> revised = rows.between(from, until);
        TripUpdates updates = new TripUpdates(outlook.at(), outlook.forecast(), revised);
        LocalDate today = LocalDate.ofInstant(outlook.at(), line.timeZone());
        Map<StationId, String> stopIds = new HashMap<>();
        Map<RunId, PlannedRun> added = new LinkedHashMap<>();
        for (LocalDate day : DaysOut.between(today, today.plusDays(1)).toList()) {
            DayPlan plan = plans.of(day);
            Map<RunId, FeedTrip> listed = FeedTrip.of(line, plans.timetables().on(day), plan);
            updates.add(plan, listed);
            plan.runs().stream()
                    .flatMap(run -> Stream.ofNullable(listed.get(run.id())))
                    .forEach(trip -> trip.stops().forEach((place, stop) -> stopIds.putIfAbsent(place, stop.stopId())));
            plans.extras(day).forEach(run -> added.put(run.id(), run));
        }
        revised.stream().filter(run -> run.published().isEmpty()).forEach(run -> added.put(run.run(), run.plan()));
        added.values().forEach(run -> updates.addExtra(run, line.timeZone(), stopIds));
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, "application/x-protobuf")
                .body(updates.feed().toByteArray());
    }
}
