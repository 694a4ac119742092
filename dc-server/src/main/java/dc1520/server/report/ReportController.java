package dc1520.server.report;

import dc1520.railway.Railway;
import dc1520.railway.line.Line;
import dc1520.railway.time.RailwayClock;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.api.Lookup;
import dc1520.server.journal.LineVersions;
import dc1520.server.web.Problems;
import dc1520.server.web.Site;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the reports, as JSON or as files. */
@RestController
@Needs(Permission.VIEW)
class ReportController {
    private static final String USUALLY_LATE_FROM = "5";
    private static final int LATEST_FROM = 120;

    private enum Topic {
        PUNCTUALITY(31),
        SPEED(31),
        DWELL(31),
        DELAYS(31),
        RESPONSIBLE(31),
        FAULTS(31),
        EXECUTED(7);

        private final int mostDays;

        Topic(int mostDays) {
            this.mostDays = mostDays;
        }
    }

    private enum Format {
        CSV,
        XLSX
    }

    /** @param late from how many minutes a train counts as late */
    record Answer(Instant from, Instant to, int late, List<ReportTable> tables, Optional<Instant> historyBegins) {}

    private final Line line;
    private final LineVersions versions;
    private final Lookup lookup;
    private final RailwayClock clock;
    private final Chronicle chronicle;
    private final Turnstile turnstile;
    private final boolean simulated;

    ReportController(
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
        this.simulated = site.simulator();
    }

    @GetMapping("/api/v1/reports/{name}")
    @Operation(summary = "The tables of a report: punctuality, speed, dwell, delays, responsible, faults or executed")
    Answer report(
            @PathVariable String name,
            @ParameterObject Enquiry enquiry,
            @RequestParam(defaultValue = USUALLY_LATE_FROM) int late) {
        Topic topic = topic(name);
        Coverage coverage = enquiry.coverage(line, versions, lookup, clock.now(), topic.mostDays);
        return new Answer(
                coverage.period().from(),
                coverage.period().to(),
                late,
                turnstile.pass(() -> tables(topic, coverage, late)),
                chronicle.horizon());
    }

    @GetMapping("/api/v1/reports/{name}/file")
    @Operation(summary = "A report as a workbook, or one of its tables as CSV")
    ResponseEntity<byte[]> file(
            @PathVariable String name,
            @ParameterObject Enquiry enquiry,
            @RequestParam(defaultValue = USUALLY_LATE_FROM) int late,
            @RequestParam(defaultValue = "xlsx") String format,
            @RequestParam(required = false) @Nullable String table) {
        Topic topic = topic(name);
        Coverage coverage = enquiry.coverage(line, versions, lookup, clock.now(), topic.mostDays);
        ReportFileWriter files = new ReportFileWriter(enquiry.words(), line.timeZone());
        Format wanted = Problems.constant(Format.class, format, "format");
        return turnstile.pass(() -> {
            List<ReportTable> all = tables(topic, coverage, late);
            List<ReportTable> chosen = all.stream()
                    .filter(each -> table == null || each.id().equals(table))
                    .toList();
            if (chosen.isEmpty()) {
                throw Problems.notFound("This report's tables are "
                        + all.stream().map(ReportTable::id).toList() + ".");
            }
            return wanted == Format.CSV
                    ? Download.CSV.of(chosen.get(0).id(), coverage, files.csv(chosen.get(0)))
                    : Download.XLSX.of(
                            name, coverage, files.xlsx(chosen, caption(topic, coverage, late, enquiry.words())));
        });
    }

    private List<ReportTable> tables(Topic topic, Coverage coverage, int late) {
        if (late < 1 || late > LATEST_FROM) {
            throw Problems.badRequest("'late' is from 1 to " + LATEST_FROM + " minutes.");
        }
        ReportPeriod period = coverage.period();
        ReportPeriod withMargin = new ReportPeriod(
                period.from().minus(EnteredDelayCauses.MARGIN), period.to().plus(EnteredDelayCauses.MARGIN));
        return switch (topic) {
            case PUNCTUALITY -> {
                TrainReport report = new PunctualityReport(coverage, late, chronicle.entered(withMargin));
                Instant overdue = clock.now().minus(Duration.ofMinutes(late));
                if (overdue.isAfter(period.from())) {
                    chronicle.eachNotRun(
                            period.holds(overdue) ? new ReportPeriod(period.from(), overdue) : period, report::add);
                }
                List<ReportTable> cancellations = new CancellationTables(coverage, chronicle.revised(period)).tables();
                yield Stream.concat(count(report, withMargin).stream(), cancellations.stream())
                        .toList();
            }
            case SPEED -> count(new SpeedReport(coverage), period);
            case DWELL -> count(new DwellReport(coverage, late), period);
            case DELAYS -> count(new DelayReport(coverage, late, chronicle.entered(withMargin)), withMargin);
            case RESPONSIBLE ->
                ResponsibleCommandReport.tables(
                        coverage,
                        chronicle
                                .register()
                                .between(period.from(), period.to(), coverage.stations(), Integer.MAX_VALUE),
                        chronicle.register().counters(period.from(), period.to(), coverage.stations()));
            case FAULTS -> FaultReport.tables(coverage, chronicle.alarms(period));
            case EXECUTED -> count(new ExecutedGraphReport(coverage), period);
        };
    }

    private List<ReportTable> count(TrainReport report, ReportPeriod period) {
        chronicle.eachRun(period, report::add);
        return report.tables();
    }

    private String caption(Topic topic, Coverage coverage, int late, Vocabulary words) {
        boolean usesLateFrom =
                EnumSet.of(Topic.PUNCTUALITY, Topic.DWELL, Topic.DELAYS).contains(topic);
        return coverage.title() + " · " + Vocabulary.period(coverage.period(), line.timeZone())
                + (usesLateFrom
                        ? " · " + words.say("reports:lateFrom") + " " + late + " " + words.say("reports:min")
                        : "")
                + chronicle
                        .horizon()
                        .filter(coverage.period().from()::isBefore)
                        .map(at ->
                                " · " + words.say("reports:historyBegins") + " " + Vocabulary.time(at, line.timeZone()))
                        .orElse("")
                + (simulated ? " · " + words.say("reports:print.simulated") : "");
    }

    private static Topic topic(String name) {
        List<String> names = Stream.of(Topic.values())
                .map(topic -> topic.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(name)) {
            throw Problems.notFound("The reports are " + names + ".");
        }
        return Topic.values()[names.indexOf(name)];
    }
}
