package dc1520.server.api;

import dc1520.server.web.Problems;
import java.time.Duration;
import java.time.Instant;

/** Checks that a query's 'from' and 'to' are in order and not too far apart. */
final class TimeWindows {
    private TimeWindows() {}

    static void check(Instant from, Instant to, Duration longest) {
        if (to.isBefore(from) || to.isAfter(from.plus(longest))) {
            String limit = longest.toDays() > 0 ? longest.toDays() + " days" : longest.toMinutes() + " minutes";
            throw Problems.badRequest("'to' must follow 'from' by at most " + limit + ".");
        }
    }
}
