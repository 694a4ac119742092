package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.journal.ResponsibleRegister;
import dc1520.server.store.Database;
import dc1520.server.web.Problems;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the register of responsible commands. */
@RestController
class RegisterController {
    private static final int MOST_ENTRIES = 5000;

    /** {@code complete} is false when the period has more entries than one answer holds. The counters are whole anyway. */
    record RegisterPages(
            List<ResponsibleRegister.Entry> entries, boolean complete, List<ResponsibleRegister.Counter> counters) {}

    private final ResponsibleRegister register;
    private final Lookup lookup;
    private final Line line;

    RegisterController(Database database, Lookup lookup, Railway railway) {
        this.register = new ResponsibleRegister(database);
        this.lookup = lookup;
        this.line = railway.line();
    }

    @GetMapping("/api/v1/responsible-commands")
    @Needs(Permission.VIEW)
    @Operation(summary = "The register of responsible commands for a period, oldest first, with the counters")
    RegisterPages register(
            @RequestParam Optional<String> area,
            @RequestParam Optional<String> station,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to) {
        Instant start = Lookup.instant(from, "from").orElse(Instant.EPOCH);
        Instant end = Lookup.instant(to, "to").orElse(Instant.parse("9000-01-01T00:00:00Z"));
        if (end.isBefore(start)) {
            throw Problems.badRequest("'to' must not be before 'from'.");
        }
        Optional<AreaId> inArea = area.map(lookup::area);
        List<StationId> stations = station.map(id -> List.of(lookup.station(id))).orElse(line.stations()).stream()
                .filter(each -> inArea.map(each.area()::equals).orElse(true))
                .map(Station::id)
                .toList();
        List<ResponsibleRegister.Entry> entries = register.between(start, end, stations, MOST_ENTRIES + 1);
        return new RegisterPages(
                entries.stream().limit(MOST_ENTRIES).toList(),
                entries.size() <= MOST_ENTRIES,
                register.counters(start, end, stations));
    }
}
