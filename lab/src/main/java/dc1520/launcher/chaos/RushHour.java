package dc1520.launcher.chaos;

import dc1520.railway.Railway;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedCall;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

/**
 * Chooses when a run starts: shortly before the quarter of an hour in which a working day's trains call at most
 * stations.
 */
final class RushHour {
    private static final LocalDate A_MONDAY = LocalDate.of(2026, 3, 2);
    private static final Duration LENGTH = Duration.ofMinutes(15);

    /** About as long as the parts take to start. */
    private static final Duration AHEAD = Duration.ofSeconds(30);

    private RushHour() {}

    static Instant of(Railway railway) {
        LocalDate day = DayPlanner.nearestDay(railway, A_MONDAY);
        List<Instant> calls = DayPlanner.plan(railway, day).runs().stream()
                .flatMap(run -> run.calls().stream())
                .map(PlannedCall::time)
                .sorted()
                .toList();
        Instant busiest =
                day.atTime(LocalTime.NOON).atZone(railway.line().timeZone()).toInstant();
        int most = 0;
        int first = 0;
        for (int last = 0; last < calls.size(); last++) {
            while (calls.get(first).plus(LENGTH).isBefore(calls.get(last))) {
                first++;
            }
            if (last - first + 1 > most) {
                most = last - first + 1;
                busiest = calls.get(first);
            }
        }
        return busiest.minus(AHEAD);
    }
}
