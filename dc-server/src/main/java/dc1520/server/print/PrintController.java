package dc1520.server.print;

import dc1520.railway.Railway;
import dc1520.railway.line.Corridor;
import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.railway.time.RailwayClock;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.api.Lookup;
import dc1520.server.journal.LineVersions;
import dc1520.server.report.Chronicle;
import dc1520.server.report.Coverage;
import dc1520.server.report.Download;
import dc1520.server.report.Enquiry;
import dc1520.server.report.ReportPeriod;
import dc1520.server.report.TrainRecord;
import dc1520.server.report.Turnstile;
import dc1520.server.report.Vocabulary;
import dc1520.server.web.Problems;
import dc1520.server.web.Site;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the train graph as a PDF or SVG file. */
@RestController
class PrintController {
    private static final int MOST_DAYS = 2;
    private static final Duration SHORTEST = Duration.ofMinutes(10);

    private enum Format {
        A3,
        A4,
        SVG
    }

    private final Line line;
    private final LineVersions versions;
    private final Lookup lookup;
    private final RailwayClock clock;
    private final Chronicle chronicle;
    private final Turnstile turnstile;
    private final Site site;

    PrintController(
            Railway railway,
            Lookup lookup,
            RailwayClock clock,
            Chronicle chronicle,
            Turnstile turnstile,
            Site site,
            LineVersions versions) {
        this.versions = versions;
        this.line = railway.line();
        this.lookup = lookup;
        this.clock = clock;
        this.chronicle = chronicle;
        this.turnstile = turnstile;
        this.site = site;
    }

    @GetMapping("/api/v1/graph/file")
    @Needs(Permission.VIEW)
    @Operation(summary = "The train graph as a PDF of A3 or A4 sheets, or as SVG")
    ResponseEntity<byte[]> file(
            @ParameterObject Enquiry enquiry,
            @RequestParam(defaultValue = "a3") String format,
            @RequestParam(required = false) @Nullable String corridor,
            @RequestParam(defaultValue = "true") boolean plan,
            @AuthenticationPrincipal Identity caller) {
        Format wanted = Problems.constant(Format.class, format, "format");
        Coverage coverage = enquiry.coverage(line, versions, lookup, clock.now(), MOST_DAYS);
        ReportPeriod period = coverage.period();
        if (period.length().compareTo(SHORTEST) < 0) {
            throw Problems.badRequest("The period must be at least " + SHORTEST.toMinutes() + " minutes long.");
        }
        List<Corridor> corridors = coverage.line().corridors().stream()
                .filter(each -> corridor == null || each.id().equals(corridor))
                .toList();
        List<CorridorPart> parts = CorridorPart.of(coverage, corridors);
        if (parts.isEmpty()) {
            throw Problems.notFound("There is no such corridor here.");
        }
        PrintDetails details =
                new PrintDetails(caller.account().login(), clock.now(), enquiry.words(), site.simulator());
        String title = details.words().say("reports:print.title") + " · " + coverage.title() + " · "
                + Vocabulary.period(period, line.timeZone());
        return turnstile.pass(() -> {
            GraphPrint print = new GraphPrint(coverage, parts, runs(period), chronicle.entered(period), plan);
            return wanted == Format.SVG
                    ? Download.SVG.of(
                            "graph",
                            coverage,
                            SvgFile.of(
                                    title,
                                    print.pages(
                                            PaperSize.singleSheet(period.length(), CorridorPart.rows(parts)), details)))
                    : Download.PDF.of(
                            "graph-" + wanted,
                            coverage,
                            PdfFile.of(title, print.pages(wanted == Format.A3 ? PaperSize.A3 : PaperSize.A4, details)));
        });
    }

    private List<TrainRecord> runs(ReportPeriod period) {
        Map<RunId, TrainRecord> runs = new LinkedHashMap<>();
        chronicle.eachRun(period, run -> runs.put(run.id(), run));
        chronicle.planned(period).forEach(plan -> runs.putIfAbsent(plan.id(), TrainRecord.notRun(plan)));
        return List.copyOf(runs.values());
    }
}
