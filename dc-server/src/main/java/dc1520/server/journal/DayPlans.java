package dc1520.server.journal;

import dc1520.railway.plan.DayPlan;
import dc1520.railway.wire.Json;
import dc1520.server.store.Database;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The plan of each service day. A day that has begun keeps its plan, whatever later becomes of the timetable. */
public final class DayPlans {
    private static final int DAYS_REMEMBERED = 40;

    private final Database database;
    private final Function<LocalDate, DayPlan> planner;
    private final Map<LocalDate, DayPlan> planned = new LinkedHashMap<>();
    private final Map<LocalDate, DayPlan> unsaved = new ConcurrentHashMap<>();

    public DayPlans(Database database, Function<LocalDate, DayPlan> planner) {
        this.database = database;
        this.planner = planner;
    }

    /** The plan that a day ran under or, for a day that has none, what the timetable gives. */
    public DayPlan of(LocalDate day) {
        return stored(day).orElseGet(() -> fromTimetable(day));
    }

    /** The plan for a day that has begun, which it keeps from now on. */
    public DayPlan begun(LocalDate day) {
        return stored(day).orElseGet(() -> {
            save(fromTimetable(day), "do nothing");
            return stored(day).orElseThrow();
        });
    }

    /** The plan for a day to come, by the present timetable. It needs no database until {@link #savePending}. */
    public DayPlan coming(LocalDate day) {
        DayPlan plan = fromTimetable(day);
        unsaved.put(day, plan);
        return plan;
    }

    public void savePending() {
        unsaved.forEach((day, plan) -> {
            save(plan, "do update set version = excluded.version, body = excluded.body");
            unsaved.remove(day, plan);
        });
    }

    private Optional<DayPlan> stored(LocalDate day) {
        return database.sql("select body from day_plan where day = ?")
                .param(day)
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), DayPlan.class))
                .optional();
    }

    private void save(DayPlan plan, String onConflict) {
        database.sql("insert into day_plan values (?, ?, ?) on conflict (day) " + onConflict)
                .params(plan.day(), InputLines.VERSION, Json.MAPPER.writeValueAsString(plan))
                .update();
    }

    private synchronized DayPlan fromTimetable(LocalDate day) {
        DayPlan plan = planned.computeIfAbsent(day, planner);
        if (planned.size() > DAYS_REMEMBERED) {
            planned.remove(planned.keySet().iterator().next());
        }
        return plan;
    }
}
