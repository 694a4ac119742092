package dc1520.server.report;

import dc1520.railway.line.Line;
import dc1520.server.api.Lookup;
import dc1520.server.journal.LineVersions;
import dc1520.server.web.Problems;
import io.swagger.v3.oas.annotations.Parameter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The query parameters that say what a report or a print is to cover, and in which language. */
public record Enquiry(
        @Parameter(description = "A reporting day, named by the date on which it ends; by default the present one")
        @Nullable
        String day,

        @Parameter(description = "1 or 2: one shift of that day") @Nullable
        String shift,

        @Parameter(description = "The last reporting day of a period that starts with 'day'") @Nullable
        String until,

        @Parameter(description = "With 'to', any period in place of a day") @Nullable
        String from,

        @Nullable String to,

        @Parameter(description = "An area's id; by default the whole line") @Nullable
        String area,

        @Parameter(description = "The language of a file: en, ru or uk") @Nullable
        String lang) {
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 8999;

    /** Fails with the problem to answer if the parameters do not name a period of at most so many days. */
    public Coverage coverage(Line line, Lookup lookup, Instant now, int mostDays) {
        return new Coverage(
                line, Optional.ofNullable(area).map(lookup::area).map(line::area), period(line, now, mostDays));
    }

    /** The same on the line as it was at the end of the period, or at its start if only that had the area. */
    public Coverage coverage(Line present, LineVersions versions, Lookup lookup, Instant now, int mostDays) {
        ReportPeriod period = period(present, now, mostDays);
        return Stream.of(period.to(), period.from())
                .map(instant -> versions.before(instant).line())
                .flatMap(line -> area == null
                        ? Stream.of(new Coverage(line, Optional.empty(), period))
                        : line.areas().stream()
                                .filter(own -> own.id().name().equals(area))
                                .map(own -> new Coverage(line, Optional.of(own), period)))
                .findFirst()
                .orElseGet(() -> coverage(present, lookup, now, mostDays));
    }

    private ReportPeriod period(Line line, Instant now, int mostDays) {
        ReportPeriod period = from == null && to == null ? byCalendar(line, now) : byInstants();
        if (!period.to().isAfter(period.from())) {
            throw Problems.badRequest("The period must end after it starts.");
        }
        if (period.to()
                .isAfter(period.from()
                        .atZone(line.timeZone())
                        .plusDays(mostDays)
                        .plusHours(1)
                        .toInstant())) {
            throw Problems.badRequest("The period may be at most " + mostDays + " days long.");
        }
        return period;
    }

    public Vocabulary words() {
        return lang == null ? Vocabulary.EN : Problems.constant(Vocabulary.class, lang, "lang");
    }

    private ReportPeriod byInstants() {
        if (day != null || shift != null || until != null) {
            throw Problems.badRequest("Give either 'from' and 'to', or 'day' with 'shift' or 'until'.");
        }
        Supplier<RuntimeException> half = () -> Problems.badRequest("Give both 'from' and 'to'.");
        return new ReportPeriod(
                Lookup.instant(from, "from").orElseThrow(half),
                Lookup.instant(to, "to").orElseThrow(half));
    }

    private ReportPeriod byCalendar(Line line, Instant now) {
        LocalDate first = day == null ? ReportPeriod.dayAt(line, now) : date(day, "day");
        if (shift == null) {
            return ReportPeriod.days(line, first, until == null ? first : date(until, "until"));
        }
        if (until != null || !List.of("1", "2").contains(shift)) {
            throw Problems.badRequest("'shift' is 1 or 2, and does not go with 'until'.");
        }
        return ReportPeriod.shift(line, first, Integer.parseInt(shift));
    }

    private static LocalDate date(String text, String parameter) {
        try {
            LocalDate date = LocalDate.parse(text);
            if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
                throw Problems.badRequest("The year of '" + parameter + "' is out of range.");
            }
            return date;
        } catch (DateTimeParseException malformed) {
            throw Problems.badRequest("'" + parameter + "' must be a date, such as 2026-03-02.");
        }
    }
}
