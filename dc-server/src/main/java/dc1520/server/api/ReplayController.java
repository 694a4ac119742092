package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.LineVersions;
import dc1520.server.journal.Reel;
import dc1520.server.journal.Replay;
import dc1520.server.store.Database;
import dc1520.server.web.Problems;
import dc1520.server.web.Turns;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves an area's past views. It needs only the database, so any server answers for any area. */
@RestController
class ReplayController {
    private static final Duration LONGEST_REEL = Duration.ofMinutes(30);

    private final Turns turns = new Turns(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
    private final Replay replay;
    private final Lookup lookup;
    private final LineVersions versions;

    ReplayController(Database database, Railway railway, Lookup lookup, LineVersions versions) {
        this.versions = versions;
        this.replay = new Replay(database, railway, new InputLines(railway));
        this.lookup = lookup;
    }

    @GetMapping("/api/v1/areas/{id}/replay")
    @Needs(Permission.VIEW)
    @Operation(summary = "An area's views as they were at one instant, and each change up to another")
    Reel reel(@PathVariable String id, @RequestParam String from, @RequestParam(required = false) @Nullable String to) {
        AreaId area = versions.area(id).orElseGet(() -> lookup.area(id));
        Instant start = Lookup.instant(from, "from").orElseThrow(() -> Problems.badRequest("'from' is missing."));
        Instant end = Lookup.instant(to, "to").orElse(start);
        TimeWindows.check(start, end, LONGEST_REEL);
        return turns.inTurn(() -> replay.reel(area, start, end));
    }
}
