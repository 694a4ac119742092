package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Measurement;
import dc1520.railway.line.Limits;
import dc1520.railway.time.RailwayClock;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.journal.AlarmHistory;
import dc1520.server.store.Database;
import dc1520.server.web.Problems;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the history of an object's analogue values. */
@RestController
class TrendController {
    private static final Duration USUAL_WINDOW = Duration.ofHours(12);
    private static final Duration LONGEST_WINDOW = Duration.ofDays(92);

    record Trend(Measurement.Quantity quantity, Limits.Range limits, List<AlarmHistory.Sample> samples) {}

    record Trends(Instant from, Instant to, List<Trend> trends) {}

    private final Railway railway;
    private final RailwayClock clock;
    private final Lookup lookup;
    private final AlarmHistory history;

    TrendController(Railway railway, RailwayClock clock, Lookup lookup, Database database) {
        this.railway = railway;
        this.clock = clock;
        this.lookup = lookup;
        this.history = new AlarmHistory(database);
    }

    @GetMapping("/api/v1/stations/{id}/trends")
    @Needs(Permission.VIEW)
    @Operation(summary = "An object's analogue values over a time, with their pre-failure limits")
    Trends trends(
            @PathVariable String id,
            @RequestParam String object,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to) {
        ObjectId target = lookup.object(lookup.station(id), object);
        Instant end = Lookup.instant(to, "to").orElseGet(clock::now);
        Instant start = Lookup.instant(from, "from").orElse(end.minus(USUAL_WINDOW));
        if (!start.isBefore(end) || start.plus(LONGEST_WINDOW).isBefore(end)) {
            throw Problems.badRequest("'from' must be before 'to', by at most " + LONGEST_WINDOW.toDays() + " days.");
        }
        List<Trend> trends = Stream.of(Measurement.Quantity.values())
                .map(quantity -> new Trend(
                        quantity, railway.line().limits().of(quantity), history.trend(target, quantity, start, end)))
                .filter(trend -> !trend.samples().isEmpty())
                .toList();
        return new Trends(start, end, trends);
    }
}
