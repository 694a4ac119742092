package dc1520.server.api;

import dc1520.server.web.Problems;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks that a query's 'from' and 'to' are in order and not too far apart. */
final class TimeWindows {
    private TimeWindows() {}

    static void check(Instant from, Instant to, Duration longest) {
        if (to.isBefore(from) || to.isAfter(from.plus(longest))) {
            String limit = longest.toDays() > 0 ? longest.toDays() + " days" : longest.toMinutes() + " minutes";
            throw Problems.badRequest("'to' must follow 'from' by at most " + limit + ".");
        }
    }

    record Window(Instant start, Instant end) {}

    /** The window that a query gives. An end that it leaves out makes it of the usual length, around now if it gives neither. */
    static Window around(Instant now, @Nullable String from, @Nullable String to, Duration usual, Duration longest) {
        Optional<Instant> givenEnd = Lookup.instant(to, "to");
        Instant start = Lookup.instant(from, "from")
                .or(() -> givenEnd.map(end -> end.minus(usual)))
                .orElseGet(() -> now.minus(usual.dividedBy(2)));
        Instant end = givenEnd.orElse(start.plus(usual));
        check(start, end, longest);
        return new Window(start, end);
    }
}
