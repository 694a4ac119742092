package dc1520.launcher.demo;

import dc1520.railway.Railway;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedRun;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses the railway time at which a demo first starts: now, unless few trains would be running. */
final class OpeningTime {
    private static final Duration STEP = Duration.ofMinutes(15);
    private static final int STEPS_IN_DAY = 96;
    /** A time is too quiet when fewer than one in so many of the busiest time's trains are out. */
    private static final int QUIET = 3;

    private OpeningTime() {}

    static Instant choose(Railway railway, Instant now, Consumer<String> say) {
        ZoneId zone = railway.line().timeZone();
        ZonedDateTime local = now.truncatedTo(ChronoUnit.SECONDS).atZone(zone);
        LocalDate day = DayPlanner.nearestDay(railway, local.toLocalDate());
        if (!day.equals(local.toLocalDate())) {
            say.accept("Today, " + local.toLocalDate() + ", is outside the timetable's calendar, so the demo runs "
                    + day + ".");
        }
        List<PlannedRun> runs = Stream.of(day.minusDays(1), day)
                .flatMap(each -> DayPlanner.plan(railway, each).runs().stream())
                .toList();
        Instant wanted = local.with(day).toInstant();
        Instant midnight = day.atStartOfDay(zone).toInstant();
        List<Instant> times = Stream.iterate(midnight, time -> time.plus(STEP))
                .limit(STEPS_IN_DAY)
                .toList();
        long busiest = times.stream().mapToLong(time -> out(runs, time)).max().orElse(0);
        Predicate<Instant> lively = time -> out(runs, time) * QUIET >= busiest;
        if (lively.test(wanted)) {
            return wanted;
        }
        Instant chosen = times.stream()
                .filter(lively)
                .min(Comparator.comparing(time -> Duration.between(wanted, time).abs()))
                .orElse(wanted);
        say.accept("Few trains run at this hour, so the demo's clock starts at " + LocalTime.ofInstant(chosen, zone)
                + ".");
        return chosen;
    }

    private static long out(List<PlannedRun> runs, Instant time) {
        return runs.stream()
                .filter(run ->
                        !run.first().time().isAfter(time) && run.last().time().isAfter(time.plus(STEP.dividedBy(3))))
                .count();
    }
}
