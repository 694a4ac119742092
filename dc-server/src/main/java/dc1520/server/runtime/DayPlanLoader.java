package dc1520.server.runtime;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.DayPlan;
import dc1520.server.journal.Timetables;
import dc1520.server.plan.PlanLoaded;
import dc1520.server.plan.TimetableImport;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Loads an area's plans for today and tomorrow, and again when the day changes or a timetable is imported. The area
 * gets only the runs through the stations that it watches.
 */
final class DayPlanLoader {

    private final AreaServices services;
    private final Timetables timetables;
    private final Set<StationId> watched;

    /** The edition of the timetable from which the area has each day's plan. */
    private final NavigableMap<LocalDate, Long> editions = new TreeMap<>();

    private long announced;

    DayPlanLoader(AreaServices services, AreaId area) {
        watched = services.railway().line().watchedBy(area);
        this.services = services;
        timetables = services.plans().timetables();
    }

    /**
     * The plans that the area must hold at a take-over. Yesterday's is among them, since its trains may still be
     * running.
     */
    List<DayPlan> initial() {
        LocalDate today = services.today();
        editions.put(today, timetables.edition(today));
        return List.of(
                services.plans().begun(today.minusDays(1)).through(watched),
                services.plans().begun(today).through(watched),
                coming(today.plusDays(1)));
    }

    /**
     * Gives the area any new plans and imports. The steps that need no database come first, so that the plan changes at
     * midnight even during an outage.
     */
    void update(AreaLoop loop) {
        LocalDate today = services.today();
        editions.headMap(today).clear();
        for (LocalDate day : List.of(today, today.plusDays(1))) {
            if (editions.getOrDefault(day, -1L) != timetables.edition(day)) {
                loop.post(new PlanLoaded(coming(day)));
            }
        }
        for (TimetableImport each : timetables.imports()) {
            if (each.id() > announced) {
                announced = each.id();
                loop.post(each);
            }
        }
        services.plans().savePending();
        if (services.importChecks().tryAcquire(System.nanoTime())) {
            timetables.refresh();
        }
    }

    /** The edition is read first: should an import land meanwhile, the next round sees that it differs. */
    private DayPlan coming(LocalDate day) {
        long edition = timetables.edition(day);
        DayPlan plan = services.plans().coming(day).through(watched);
        editions.put(day, edition);
        return plan;
    }
}
