package dc1520.railway.plan;

import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.Trip;
import dc1520.railway.timetable.internal.RunningTimes;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lays a timetable onto a line: every station on each train's way, with a time and a track. */
public final class DayPlanner {
    /** A plan, with the problems that were found in making it. A train with an error is not in the plan. */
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

    /** The length of the shortest track between two places; empty if none joins them. */
    public static Optional<Double> metresBetween(Line line, StationId from, StationId to) {
        return new Distances(line).between(from, to).map(stretch -> stretch.metres());
    }

    public static Draft draft(Railway railway, Timetable timetable, LocalDate day) {
        Set<Problem> problems = new LinkedHashSet<>();
        Set<Trip> offLine = new LinkedHashSet<>();
        DayPlan plan = layOut(railway, timetable, day, problems, offLine);
        offLine(offLine).ifPresent(problems::add);
        return new Draft(plan, List.copyOf(problems));
    }

    private static DayPlan layOut(
            Railway railway, Timetable timetable, LocalDate day, Set<Problem> problems, Set<Trip> offLine) {
        List<DraftRun> drafts = draftRuns(
                railway,
                timetable,
                ServiceTrip.plannedOn(timetable, day, railway.line().timeZone()),
                problems,
                offLine);
        drafts.sort(Comparator.comparing(draft -> draft.calls().get(0).departure()));
        DayTrackAllocation allocation = DayTrackAllocation.of(drafts);
        problems.addAll(allocation.clashes());
        Set<RunId> taken = new HashSet<>();
        List<PlannedRun> runs = new ArrayList<>();
        for (DraftRun draft : drafts) {
            RunId id = new RunId(day + "/" + draft.number());
            for (int repeat = 2; !taken.add(id); repeat++) {
                id = new RunId(day + "/" + draft.number() + "~" + repeat);
            }
            runs.add(draft.planned(id, allocation::choiceOf));
        }
        return new DayPlan(day, List.copyOf(runs));
    }

    /** What keeps any train of the line's timetable from running, and the track clashes of one working day. */
    public static List<Problem> check(Railway railway) {
        return check(railway, railway.timetable(), nearestDay(railway, ANY_MONDAY));
    }

    /** What keeps any train of a timetable from running, its doubtful running times, and the track clashes of the given day. */
    public static List<Problem> check(Railway railway, Timetable timetable, LocalDate day) {
        Set<Problem> problems = new LinkedHashSet<>(timetable.warnings());
        otherZone(timetable, railway.line().timeZone(), day).ifPresent(problems::add);
        Set<Trip> offLine = new LinkedHashSet<>();
        layOut(railway, timetable, day, problems, offLine);
        List<ServiceTrip> others = timetable.trips().stream()
                .filter(trip -> !trip.days().includes(day))
                .map(trip -> new ServiceTrip(trip, day))
                .toList();
        draftRuns(railway, timetable, others, problems, offLine);
        offLine(offLine).ifPresent(problems::add);
        problems.addAll(RunningTimes.doubts(timetable, new Distances(railway.line())::between));
        return List.copyOf(problems);
    }

    /** The nearest day on which the line has trains, on the same weekday if possible; this day if it has none. */
    public static LocalDate nearestDay(Railway railway, LocalDate wanted) {
        return railway.timetable().nearestDay(wanted).orElse(wanted);
    }

    private static List<DraftRun> draftRuns(
            Railway railway, Timetable timetable, List<ServiceTrip> trips, Set<Problem> problems, Set<Trip> offLine) {
        TrackChoices choices = new TrackChoices(railway.line(), railway.routes());
        LegFinder legFinder = new LegFinder(railway.line(), choices, timetable.feed(), problems::add);
        List<DraftRun> drafts = new ArrayList<>();
        for (ServiceTrip each : trips) {
            Trip trip = each.trip();
            try {
                List<Leg> legs = legFinder.of(trip, each.serviceDay());
                if (legs.isEmpty()) {
                    offLine.add(trip);
                }
                drafts.addAll(legs.stream()
                        .map(leg -> DraftRun.of(trip, leg, choices, problems::add))
                        .toList());
            } catch (BadInput cannotRun) {
                cannotRun.problems().forEach(problem -> problems.add(timetable.feed() ? leftOut(problem) : problem));
            }
        }
        return drafts;
    }

    /** A feed may cover a whole country, so its trains that lie off the line get one warning. */
    private static Optional<Problem> offLine(Set<Trip> trips) {
        return trips.stream()
                .findFirst()
                .map(first -> Problem.warning(
                        first.place(),
                        trips.size() == 1
                                ? "train " + first.number()
                                        + " has times at fewer than two stations of the line, so it is left out"
                                : trips.size()
                                        + " trains have times at fewer than two stations of the line, so they are left out; the first is "
                                        + first.number()));
    }

    /** One train that cannot run does not refuse a feed. */
    private static Problem leftOut(Problem problem) {
        return problem.isError()
                ? Problem.warning(problem.place(), problem.message() + ", so the train is left out")
                : problem;
    }

    /** A feed's times will not be those that the line's screens show. */
    private static Optional<Problem> otherZone(Timetable timetable, ZoneId line, LocalDate day) {
        return timetable.trips().stream()
                .flatMap(trip -> trip.zone().stream()
                        .filter(zone -> !day.atStartOfDay(zone).isEqual(day.atStartOfDay(line)))
                        .map(zone -> Problem.warning(
                                new Place(trip.place().file(), 0),
                                "its times are those of " + zone + ", and the line shows them in " + line)))
                .findFirst();
    }
}
