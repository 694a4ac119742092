package dc1520.server.api;

import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.core.Note;
import dc1520.server.journal.Archive;
import dc1520.server.journal.LineVersions;
import dc1520.server.web.Problems;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the journal's notes, a page at a time. */
@RestController
class JournalController {
    private static final int LONGEST_PAGE = 1000;

    /** Newest first. {@code next} is the {@code before} of the following page, if there may be one. */
    record JournalPage(List<Archive.Entry> entries, Optional<Long> next, Optional<Instant> historyBegins) {}

    private final Archive archive;
    private final Lookup lookup;
    private final LineVersions versions;

    JournalController(Archive archive, Lookup lookup, LineVersions versions) {
        this.versions = versions;
        this.archive = archive;
        this.lookup = lookup;
    }

    @GetMapping("/api/v1/journal")
    @Needs(Permission.VIEW)
    @Operation(summary = "A page of the journal's notes, newest first")
    JournalPage journal(
            @RequestParam Optional<String> area,
            @RequestParam Optional<String> station,
            @RequestParam(defaultValue = "") List<String> kind,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to,
            @RequestParam Optional<Long> before,
            @RequestParam(defaultValue = "200") int limit) {
        if (limit < 1 || limit > LONGEST_PAGE) {
            throw Problems.badRequest("'limit' must be from 1 to " + LONGEST_PAGE + ".");
        }
        List<Archive.Entry> entries = archive.notes(new Archive.Filter(
                area.map(
                        id -> versions.area(id).orElseGet(() -> lookup.area(id)).name()),
                station.map(id -> versions.station(id)
                        .orElseGet(() -> lookup.station(id).id())
                        .name()),
                kind.stream()
                        .map(name -> Problems.constant(Note.Kind.class, name, "kind"))
                        .toList(),
                Lookup.instant(from, "from"),
                Lookup.instant(to, "to"),
                before,
                limit));
        return new JournalPage(
                entries,
                entries.size() < limit
                        ? Optional.empty()
                        : Optional.of(entries.get(limit - 1).id()),
                archive.horizon());
    }
}
