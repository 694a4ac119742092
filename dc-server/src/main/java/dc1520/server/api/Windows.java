package dc1520.server.api;

import dc1520.server.web.Problems;
import java.time.Duration;
import java.time.Instant;

/** Checks the stretch of time that a query asks about. */
final class Windows {
    private Windows() {}

    static void check(Instant from, Instant to, Duration longest) {
        if (to.isBefore(from) || to.isAfter(from.plus(longest))) {
            String limit = longest.toDays() > 0 ? longest.toDays() + " days" : longest.toMinutes() + " minutes";
            throw Problems.badRequest("'to' must follow 'from' by at most " + limit + ".");
        }
    }
}
