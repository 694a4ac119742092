package dc1520.railway.plan;

import dc1520.railway.Railway;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.Trip;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lays a timetable onto a line: every station on each train's way, with a time and a track. */
public final class DayPlanner {
    /** A plan, with what stood in its way. A train with an error is not in the plan. */
    public record Draft(DayPlan plan, List<Problem> problems) {}

    /** A Monday, from which {@link #check} looks for a working day inside the calendar. */
    private static final LocalDate ANY_MONDAY = LocalDate.of(2001, 1, 15);

    private DayPlanner() {}

    /** The plan of the line's own timetable. */
    public static DayPlan plan(Railway railway, LocalDate day) {
        return plan(railway, railway.timetable(), day);
    }

    public static DayPlan plan(Railway railway, Timetable timetable, LocalDate day) {
        return draft(railway, timetable, day).plan();
    }

    public static Draft draft(Railway railway, Timetable timetable, LocalDate day) {
        Set<Problem> problems = new LinkedHashSet<>();
        List<Journey> journeys = journeys(railway, timetable, timetable.on(day), day, problems);
        journeys.sort(Comparator.comparing(journey -> journey.visits().get(0).departure()));
        TrackAllocation allocation = TrackAllocation.of(journeys);
        problems.addAll(allocation.clashes());
        Set<RunId> taken = new HashSet<>();
        List<PlannedRun> runs = new ArrayList<>();
        for (Journey journey : journeys) {
            RunId id = new RunId(day + "/" + journey.number());
            for (int repeat = 2; !taken.add(id); repeat++) {
                id = new RunId(day + "/" + journey.number() + "~" + repeat);
            }
            runs.add(journey.planned(id, allocation::trackOf));
        }
        return new Draft(new DayPlan(day, List.copyOf(runs)), List.copyOf(problems));
    }

    /** What keeps any train of the line's timetable from running, and the track clashes of one working day. */
    public static List<Problem> check(Railway railway) {
        return check(railway, railway.timetable(), nearestDay(railway, ANY_MONDAY));
    }

    /** What keeps any train of a timetable from running, and the track clashes of the given day. */
    public static List<Problem> check(Railway railway, Timetable timetable, LocalDate day) {
        Set<Problem> problems = new LinkedHashSet<>(timetable.warnings());
        problems.addAll(draft(railway, timetable, day).problems());
        List<Trip> others = timetable.trips().stream()
                .filter(trip -> !trip.days().includes(day))
                .toList();
        journeys(railway, timetable, others, day, problems);
        return List.copyOf(problems);
    }

    /** The nearest day on which the line has trains, on the same weekday if possible; this day if it has none. */
    public static LocalDate nearestDay(Railway railway, LocalDate wanted) {
        return railway.timetable().nearestDay(wanted).orElse(wanted);
    }

    private static List<Journey> journeys(
            Railway railway, Timetable timetable, List<Trip> trips, LocalDate day, Set<Problem> problems) {
        Itineraries itineraries = new Itineraries(railway.line(), timetable.feed(), problems::add);
        TrackChoices choices = new TrackChoices(railway.line(), railway.routes());
        List<Journey> journeys = new ArrayList<>();
        for (Trip trip : trips) {
            try {
                journeys.addAll(itineraries.of(trip, day).stream()
                        .map(leg -> Journey.of(trip, leg, choices, problems::add))
                        .toList());
            } catch (BadInput cannotRun) {
                problems.addAll(cannotRun.problems());
            }
        }
        return journeys;
    }
}
