package dc1520.server.journal;

import dc1520.railway.Railway;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.journal.internal.format.FormatVersion;
import dc1520.server.store.Database;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;

/**
 * The plan of each service day. A day that has begun keeps its plan, whatever later becomes of the timetable. A plan
 * is stored with the edition that it came from, and counts only while no later import covers its day.
 */
public final class DayPlans {
    /** The days whose plans the areas hold, and one more. A whole railway's day is large. */
    private static final int DAYS_REMEMBERED = 4;

    private record Source(LocalDate day, long edition) {}

    private final Database database;
    private final Railway railway;
    private final Timetables timetables;
    private final Map<Source, DayPlan> planned = new LinkedHashMap<>();
    private final Map<Source, DayPlan> unsaved = new ConcurrentHashMap<>();

    /** Every area asks for the same days. Only the first request for each goes to the database. */
    private final Map<Source, DayPlan> begun = new ConcurrentHashMap<>();

    private final Set<Source> announced = ConcurrentHashMap.newKeySet();
    private final Lock saving = new ReentrantLock();

    public DayPlans(Database database, Railway railway) {
        this.database = database;
        this.railway = railway;
        timetables = new Timetables(database, railway.timetable(), railway.holidays());
    }

    public Timetables timetables() {
        return timetables;
    }

    /**
     * The plan that a day ran under, or else what the timetable gives. It is empty once retention has removed the day.
     */
    public DayPlan of(LocalDate day) {
        Source source = current(day);
        return stored(source).orElseGet(() -> removed(day) ? new DayPlan(day, List.of()) : fromTimetable(source));
    }

    /** A day's planned runs, with the extra trains that dispatchers have given paths on it, in order of their starts. */
    public List<PlannedRun> runs(LocalDate day) {
        return Stream.concat(of(day).runs().stream(), extras(day).stream())
                .sorted(Comparator.comparing(run -> run.first().time()))
                .toList();
    }

    /** The extra trains that start on a day, as their trials timed them. */
    public List<PlannedRun> extras(LocalDate day) {
        ZoneId zone = railway.line().timeZone();
        return database.sql("select body from extra_run where starts >= ? and starts < ? order by run")
                .params(
                        day.atStartOfDay(zone).toOffsetDateTime(),
                        day.plusDays(1).atStartOfDay(zone).toOffsetDateTime())
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), PlannedRun.class))
                .list();
    }

    /** A day's plan, less any runs that were planned for a former version of the line and do not fit the present one. */
    public DayPlan workable(LocalDate day) {
        return of(day).fitting(railway.line());
    }

    /** The workable plan for a day that has begun, which it keeps from now on. */
    public DayPlan begun(LocalDate day) {
        begun.keySet().removeIf(source -> distant(source, day));
        return begun.computeIfAbsent(
                current(day),
                source -> stored(source)
                        .orElseGet(() -> {
                            save(source, fromTimetable(source), "<");
                            return stored(source).orElseThrow();
                        })
                        .fitting(railway.line()));
    }

    /** The plan for a day to come, by the timetable last known for it. It is stored by {@link #savePending}. */
    public DayPlan coming(LocalDate day) {
        Source source = new Source(day, timetables.edition(day));
        DayPlan plan = fromTimetable(source);
        announced.removeIf(other -> distant(other, day));
        begun.keySet().removeIf(other -> distant(other, day));
        if (announced.add(source)) {
            unsaved.put(source, plan);
        }
        return plan;
    }

    public void savePending() {
        if (unsaved.isEmpty()) {
            return;
        }
        saving.lock();
        try {
            unsaved.forEach((source, plan) -> {
                save(source, plan, "<=");
                unsaved.remove(source, plan);
            });
        } finally {
            saving.unlock();
        }
    }

    /** After a change of the line, plans anew the runs of days already begun that are not over and no longer fit. */
    void refit(Instant now) {
        LocalDate today = LocalDate.ofInstant(now, railway.line().timeZone());
        for (LocalDate day : List.of(today.minusDays(1), today)) {
            Source source = current(day);
            stored(source).ifPresent(plan -> {
                Map<RunId, PlannedRun> fresh = new HashMap<>();
                fromTimetable(source).runs().forEach(run -> fresh.put(run.id(), run));
                List<PlannedRun> runs = plan.runs().stream()
                        .map(run ->
                                run.fits(railway.line()) || run.last().time().isBefore(now)
                                        ? run
                                        : fresh.getOrDefault(run.id(), run))
                        .sorted(Comparator.comparing(run -> run.first().time()))
                        .toList();
                save(source, new DayPlan(day, runs), "<=");
                begun.remove(source);
            });
        }
    }

    private static boolean distant(Source source, LocalDate day) {
        return Math.abs(ChronoUnit.DAYS.between(source.day(), day)) > 2;
    }

    private boolean removed(LocalDate day) {
        return new Archive(database)
                .horizon()
                .filter(horizon ->
                        day.isBefore(LocalDate.ofInstant(horizon, railway.line().timeZone())))
                .isPresent();
    }

    private Source current(LocalDate day) {
        timetables.refresh();
        return new Source(day, timetables.edition(day));
    }

    private Optional<DayPlan> stored(Source source) {
        return database.sql("select body from day_plan where day = ? and edition >= ?")
                .params(source.day(), source.edition())
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), DayPlan.class))
                .optional();
    }

    /** Replaces a stored plan only if its edition compares with the new one's in the given way. */
    private void save(Source source, DayPlan plan, String comparison) {
        database.sql("""
                        insert into day_plan values (?, ?, ?, ?) on conflict (day) do update
                        set version = excluded.version, body = excluded.body, edition = excluded.edition
                        where day_plan.edition %s excluded.edition""".formatted(comparison))
                .params(source.day(), FormatVersion.ROW, Json.MAPPER.writeValueAsString(plan), source.edition())
                .update();
    }

    private synchronized DayPlan fromTimetable(Source source) {
        DayPlan plan = planned.computeIfAbsent(
                source, wanted -> DayPlanner.plan(railway, timetables.of(wanted.edition()), wanted.day()));
        if (planned.size() > DAYS_REMEMBERED) {
            planned.remove(planned.keySet().iterator().next());
        }
        return plan;
    }
}
