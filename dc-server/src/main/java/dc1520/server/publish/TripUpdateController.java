package dc1520.server.publish;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.DaysOut;
import dc1520.railway.plan.FeedTrip;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.forecast.Outlook;
import dc1520.server.journal.DayPlans;
import dc1520.server.planning.internal.Forecasts;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.Areas;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Serves the expected times of passenger trains as a GTFS-Realtime feed. */
@RestController
@RoutedBy(TripUpdateController.ForecastArea.class)
class TripUpdateController {
    /** Any area's outlook forecasts the trains of the whole line, so one of this server's own is preferred. */
    @Component
    record ForecastArea(Railway railway, Areas areas) implements AreaLocator {
        AreaId area() {
            return areas.status().stream()
                    .map(AreaStatus::area)
                    .findFirst()
                    .orElse(railway.line().areas().get(0).id());
        }

        @Override
        public Optional<AreaId> areaOf(Request request) {
            return Optional.of(area());
        }
    }

    private final Line line;
    private final ForecastArea forecastArea;
    private final Forecasts forecasts;
    private final DayPlans plans;

    TripUpdateController(Railway railway, ForecastArea forecastArea, Forecasts forecasts, DayPlans plans) {
        this.line = railway.line();
        this.forecastArea = forecastArea;
        this.forecasts = forecasts;
        this.plans = plans;
    }

    @GetMapping("/api/v1/gtfs-rt/trip-updates")
    @Needs(Permission.VIEW)
    @Operation(summary = "The expected times of passenger trains, as a GTFS-Realtime feed")
    ResponseEntity<byte[]> tripUpdates() {
        Outlook outlook = forecasts.forecast(forecastArea.area());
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
