package dc1520.railway.timetable.internal;

import dc1520.railway.problem.Problem;
import dc1520.railway.problem.internal.FewWarnings;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.Trip;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of runs between stations that are impossibly fast, or far longer than those around them. */
public final class RunningTimes {
    /** The track between two calls. */
    public record Stretch(double metres, int topSpeedKmh) {}

    private static final long DAY = Duration.ofDays(1).toSeconds();

    /** Times are rounded to the minute, so a run may be this many seconds longer than they show. */
    private static final int ROUNDING = 60;

    /** A line's speed is often a round figure, and its kilometres may be estimated. */
    private static final double TOO_FAST = 1.2;

    private static final double TOO_LONG = 3;
    private static final long LEAST_EXCESS = Duration.ofMinutes(20).toSeconds();

    /** Where lengths are not known, a run is doubted only if it is longer than this. */
    private static final long LONG_ANYWHERE = Duration.ofHours(3).toSeconds();

    /** The pace of a slow train, in seconds a metre, for a run that has nothing to be compared with. */
    private static final double SLOW_PACE = 3.6 / 20;

    /** How many runs before and after one are its neighbours. */
    private static final int NEIGHBOURS = 5;

    /** So many trains over one stretch are enough to tell its usual time. */
    private static final int ENOUGH_TRAINS = 3;

    private static final int MOST_FOR_TABLE = 20;
    private static final int MOST_FOR_FEED = 4;

    private record Run(Trip trip, Trip.Stop from, Trip.Stop to, Optional<Stretch> stretch) {
        long seconds() {
            return reaches(to) - leaves(from);
        }

        /** The same both ways. */
        List<String> ends() {
            return Stream.of(from.station(), to.station()).sorted().toList();
        }
    }

    private final boolean feed;
    private final Map<List<String>, Double> usual = new HashMap<>();
    private final Set<List<Object>> reported = new HashSet<>();
    private final List<Problem> fast = new ArrayList<>();
    private final List<Problem> slow = new ArrayList<>();

    private RunningTimes(boolean feed) {
        this.feed = feed;
    }

    /** What can be told without a line. */
    public static List<Problem> doubts(Timetable timetable) {
        return doubts(timetable, (from, to) -> Optional.empty());
    }

    public static List<Problem> doubts(Timetable timetable, BiFunction<Trip.Stop, Trip.Stop, Optional<Stretch>> track) {
        List<List<Run>> trains =
                timetable.trips().stream().map(trip -> runs(trip, track)).toList();
        RunningTimes check = new RunningTimes(timetable.feed());
        Map<List<String>, List<Run>> byEnds = new HashMap<>();
        trains.forEach(runs -> runs.forEach(run ->
                byEnds.computeIfAbsent(run.ends(), ends -> new ArrayList<>()).add(run)));
        byEnds.forEach((ends, runs) -> {
            if (runs.size() >= ENOUGH_TRAINS) {
                check.usual.put(
                        ends, median(runs.stream().mapToDouble(Run::seconds)).orElseThrow());
            }
        });
        trains.forEach(check::check);
        int most = timetable.feed() ? MOST_FOR_FEED : MOST_FOR_TABLE;
        List<Problem> all = new ArrayList<>(FewWarnings.of(check.fast, most, "of impossible speeds"));
        all.addAll(FewWarnings.of(check.slow, most, "of very long runs"));
        return all;
    }

    private static List<Run> runs(Trip trip, BiFunction<Trip.Stop, Trip.Stop, Optional<Stretch>> track) {
        List<Trip.Stop> timed = trip.stops().stream()
                .filter(stop -> stop.arrival().isPresent() || stop.departure().isPresent())
                .toList();
        return IntStream.range(1, timed.size())
                .mapToObj(
                        i -> new Run(trip, timed.get(i - 1), timed.get(i), track.apply(timed.get(i - 1), timed.get(i))))
                .toList();
    }

    private void check(List<Run> runs) {
        for (int i = 0; i < runs.size(); i++) {
            if (i + 1 < runs.size() && addsADay(runs.get(i), runs.get(i + 1))) {
                i++;
            } else if (!tooFast(runs.get(i))) {
                checkLength(runs, i);
            }
        }
    }

    /** A mistyped hour, as 10:35 between 0:15 and 0:50, looks like a midnight between the stations around it. */
    private boolean addsADay(Run in, Run out) {
        long whole = reaches(out.to()) - leaves(in.from());
        if (whole < DAY || whole - DAY > LONG_ANYWHERE) {
            return false;
        }
        Trip.Stop call = in.to();
        String times = clock(reaches(call)) + (reaches(call) == leaves(call) ? "" : " and " + clock(leaves(call)));
        add(
                slow,
                in,
                "takes " + length(whole) + " from " + in.from().station() + " (" + clock(leaves(in.from()))
                        + ") to " + out.to().station() + " (" + clock(reaches(out.to())) + " the next day), because of "
                        + times + " at " + call.station() + "; check that time");
        return true;
    }

    private boolean tooFast(Run run) {
        Optional<Stretch> stretch = run.stretch()
                .filter(track -> 3.6 * track.metres() / (run.seconds() + ROUNDING) > TOO_FAST * track.topSpeedKmh());
        stretch.ifPresent(track -> add(
                fast,
                run,
                describe(run) + ": "
                        + (run.seconds() == 0
                                ? "an impossible speed"
                                : "a speed of " + Math.round(3.6 * track.metres() / run.seconds()) + " km/h")
                        + ", where the line allows " + track.topSpeedKmh() + " km/h"));
        return stretch.isPresent();
    }

    /** It must stand out both from the train's own runs and from other trains', where there are any. */
    private void checkLength(List<Run> runs, int index) {
        Run run = runs.get(index);
        if (run.seconds() <= LEAST_EXCESS) {
            return;
        }
        List<Run> around = new ArrayList<>(runs.subList(Math.max(0, index - NEIGHBOURS), index));
        around.addAll(runs.subList(index + 1, Math.min(runs.size(), index + 1 + NEIGHBOURS)));
        Double others = usual.get(run.ends());
        OptionalDouble expected;
        if (run.stretch().isPresent()) {
            Stretch track = run.stretch().get();
            OptionalDouble pace = median(around.stream()
                    .flatMapToDouble(
                            other -> other.stretch().stream().mapToDouble(its -> other.seconds() / its.metres())));
            double own =
                    track.metres() * Math.max(3.6 / track.topSpeedKmh(), pace.orElse(others == null ? SLOW_PACE : 0));
            expected = OptionalDouble.of(Math.max(own, others == null ? 0 : others));
        } else if (others != null) {
            expected = OptionalDouble.of(others);
        } else {
            expected = around.stream()
                    .filter(other -> run.seconds() > LONG_ANYWHERE)
                    .mapToDouble(other -> TOO_LONG * other.seconds())
                    .max();
        }
        if (expected.isPresent()
                && run.seconds() > TOO_LONG * expected.getAsDouble()
                && run.seconds() > expected.getAsDouble() + LEAST_EXCESS) {
            add(
                    slow,
                    run,
                    describe(run) + ", far longer than "
                            + (others != null
                                    ? "the " + length(Math.round(others / 60) * 60) + " that is usual there"
                                    : around.isEmpty() ? "such a run needs" : "its neighbouring runs"));
        }
    }

    /** A feed repeats a fault in every trip over the stretch, so only the first is reported. */
    private void add(List<Problem> kind, Run run, String message) {
        if (!feed || reported.add(List.of(kind == fast, run.ends()))) {
            kind.add(Problem.warning(run.to().place(), "train " + run.trip().number() + " " + message));
        }
    }

    private static String describe(Run run) {
        return "takes " + length(run.seconds())
                + run.stretch()
                        .map(track -> String.format(Locale.ROOT, " for the %.1f km", track.metres() / 1000))
                        .orElse("")
                + " from " + run.from().station() + " (" + clock(leaves(run.from())) + ", line "
                + run.from().place().line() + ") to " + run.to().station() + " (" + clock(reaches(run.to())) + ")";
    }

    private static long reaches(Trip.Stop stop) {
        return stop.arrival().or(stop::departure).orElseThrow().toSeconds();
    }

    private static long leaves(Trip.Stop stop) {
        return stop.departure().or(stop::arrival).orElseThrow().toSeconds();
    }

    private static String clock(long seconds) {
        long ofDay = Math.floorMod(seconds, DAY);
        return String.format(Locale.ROOT, "%d:%02d", ofDay / 3600, ofDay / 60 % 60)
                + (ofDay % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", ofDay % 60));
    }

    private static String length(long seconds) {
        return (seconds >= 3600 ? seconds / 3600 + " h " : "") + seconds / 60 % 60 + " min"
                + (seconds % 60 == 0 ? "" : " " + seconds % 60 + " s");
    }

    /** Of two middle values, the lower. */
    private static OptionalDouble median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(sorted[(sorted.length - 1) / 2]);
    }
}
