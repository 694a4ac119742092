package dc1520.server.publish;

import dc1520.railway.Railway;
import dc1520.railway.line.Line;
import dc1520.railway.plan.DaysOut;
import dc1520.railway.plan.FeedTrip;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.api.Outlooks;
import dc1520.server.forecast.Outlook;
import dc1520.server.journal.DayPlans;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.Areas;
import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class TripUpdateController {

    private final Line line;
    private final Areas areas;
    private final Outlooks outlooks;
    private final DayPlans plans;

    TripUpdateController(Railway railway, Areas areas, Outlooks outlooks, DayPlans plans) {
        this.line = railway.line();
        this.areas = areas;
        this.outlooks = outlooks;
        this.plans = plans;
    }

    /** Any area's outlook forecasts the trains of the whole line, so one of this server's own is preferred. */
    @GetMapping("/api/v1/gtfs-rt/trip-updates")
    @Needs(Permission.VIEW)
    @Operation(summary = "The expected times of passenger trains, as a GTFS-Realtime feed")
    ResponseEntity<byte[]> tripUpdates() {
        Outlook outlook = outlooks.forecast(areas.status().stream()
                .map(AreaStatus::area)
                .findFirst()
                .orElse(line.areas().get(0).id()));
        TripUpdates updates = new TripUpdates(outlook.at(), outlook.forecast());
        LocalDate today = LocalDate.ofInstant(outlook.at(), line.timeZone());
        DaysOut.between(today, today.plusDays(1))
                .map(plans::of)
                .forEach(plan ->
                        updates.add(plan, FeedTrip.of(line, plans.timetables().on(plan.day()), plan)));
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, "application/x-protobuf")
                .body(updates.feed().toByteArray());
    }
}
