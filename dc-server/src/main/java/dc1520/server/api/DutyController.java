package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DaysOut;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.time.RailwayClock;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.duty.ComingTrain;
import dc1520.server.duty.RegisterRow;
import dc1520.server.duty.StationTraffic;
import dc1520.server.forecast.Outlook;
import dc1520.server.journal.Archive;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.internal.query.RevisedRunRows;
import dc1520.server.planning.internal.Forecasts;
import dc1520.server.store.Database;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves a duty officer's lists: the coming trains, and the arrival and departure register. */
@RestController
@RequestMapping("/api/v1/stations/{id}")
class DutyController {
    private static final Duration SHIFT = Duration.ofHours(12);
    private static final Duration LONGEST_PERIOD = Duration.ofDays(7);

    /** A train that has not been seen for this long is no longer waited for. */
    private static final Duration LOST = Duration.ofHours(2);

    private final Lookup lookup;
    private final Forecasts forecasts;
    private final Archive archive;
    private final DayPlans plans;
    private final RevisedRunRows revised;
    private final RailwayClock clock;
    private final Line line;
    private final ZoneId zone;

    DutyController(
            Lookup lookup,
            Forecasts forecasts,
            Archive archive,
            DayPlans plans,
            RailwayClock clock,
            Railway railway,
            Database database) {
        this.revised = new RevisedRunRows(database);
        this.lookup = lookup;
        this.forecasts = forecasts;
        this.archive = archive;
        this.plans = plans;
        this.clock = clock;
        this.line = railway.line();
        this.zone = line.timeZone();
    }

    @GetMapping("/trains")
    @Needs(Permission.VIEW)
    @RoutedBy(AreaLocators.StationInPath.class)
    @Operation(summary = "The planned trains that are at a station or expected within two hours")
    List<ComingTrain> trains(@PathVariable String id) {
        Instant now = clock.now();
        Station station = lookup.station(id);
        Map<RunId, PlannedCall> forecast = new HashMap<>();
        Map<RunId, String> numbers = new HashMap<>();
        List<Outlook.Forecast> expected = forecasts
                .usable(station.area())
                .map(view -> view.outlook().forecast())
                .orElse(List.of());
        for (Outlook.Forecast run : expected) {
            numbers.put(run.run(), run.number());
            run.calls().stream()
                    .filter(call -> call.station().equals(station.id()))
                    .forEach(call -> forecast.putIfAbsent(run.run(), call));
        }
        return traffic(id, now.minus(LOST), now.plus(LOST)).coming(now, forecast, numbers);
    }

    @GetMapping("/register")
    @Needs(Permission.VIEW)
    @RoutedBy(AreaLocator.AnyServer.class)
    @Operation(summary = "A station's arrival and departure register, by default for the last 12 hours")
    List<RegisterRow> register(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to) {
        Instant end = Lookup.instant(to, "to").orElseGet(clock::now);
        Instant start = Lookup.instant(from, "from").orElse(end.minus(SHIFT));
        TimeWindows.check(start, end, LONGEST_PERIOD);
        return traffic(id, start, end).register(start, end);
    }

    private StationTraffic traffic(String station, Instant from, Instant to) {
        StationId id = lookup.station(station).id();
        List<PlannedRun> runs = DaysOut.between(LocalDate.ofInstant(from, zone), LocalDate.ofInstant(to, zone))
                .flatMap(day -> plans.runs(day).stream())
                .toList();
        return new StationTraffic(Optional.of(line), id, revised.standing(runs, from, to), archive.calls(from, to));
    }
}
