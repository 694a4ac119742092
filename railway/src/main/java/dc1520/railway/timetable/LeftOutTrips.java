package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Counts the trips of a feed that cannot be used, each under its first fault, and the rows that belong to no trip. */
final class LeftOutTrips {
    enum Cause {
        ROW("a faulty row"),
        ROUTE("an unknown or faulty route"),
        SERVICE("an unknown or faulty service"),
        STOP("an unknown or faulty stop"),
        NO_CALLS("no calls"),
        ONE_STATION("only one station"),
        SEQUENCE("a faulty stop_sequence"),
        UNREADABLE_TIME("an unreadable time"),
        NO_TIMES("no times"),
        UNTIMED_END("no time at the first or last stop"),
        BACKWARDS("times that go backwards"),
        FREQUENCY("a faulty frequency");

        private final String words;

        Cause(String words) {
            this.words = words;
        }
    }

    private record Fault(String trip, Cause cause, Problem problem) {}

    private static final int MOST_LISTED = 20;

    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private final Map<String, String> numbers = new HashMap<>();
    private final Map<String, List<Problem>> straysByFile = new LinkedHashMap<>();

    /** Tells the number by which people know a trip. */
    void number(String trip, String number) {
        numbers.put(trip, number);
    }

    void add(String trip, Cause cause, BadInput fault) {
        faults.putIfAbsent(trip, new Fault(trip, cause, fault.problems().get(0)));
    }

    /** The step's result. There is none if the step fails, which leaves the trip out, or if it is left out already. */
    <T> Optional<T> attempt(String trip, Cause cause, Supplier<T> step) {
        try {
            return has(trip) ? Optional.empty() : Optional.of(step.get());
        } catch (BadInput fault) {
            add(trip, cause, fault);
            return Optional.empty();
        }
    }

    boolean has(String trip) {
        return faults.containsKey(trip);
    }

    void addStrayRow(BadInput fault) {
        Problem problem = fault.problems().get(0);
        straysByFile
                .computeIfAbsent(problem.place().file(), file -> new ArrayList<>())
                .add(problem);
    }

    /** One for each cause, at its first fault. */
    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        faults.values().stream()
                .collect(Collectors.groupingBy(Fault::cause, () -> new EnumMap<>(Cause.class), Collectors.toList()))
                .forEach((cause, trips) -> warnings.add(warning(
                        trips.get(0).problem(),
                        (trips.size() == 1
                                        ? "1 trip with %s is left out, namely %s"
                                        : trips.size() + " trips with %s are left out, the first being %s")
                                .formatted(cause.words, name(trips.get(0).trip())))));
        straysByFile.forEach((file, rows) -> warnings.add(warning(
                rows.get(0),
                rows.size() == 1
                        ? "1 row that belongs to no trip is passed over"
                        : rows.size() + " rows that belong to no trip are passed over, this one first")));
        return warnings;
    }

    /** The first faults themselves, for a feed in which nothing else is left. */
    List<Problem> errors() {
        return faults.values().stream().limit(MOST_LISTED).map(Fault::problem).toList();
    }

    private String name(String trip) {
        String number = numbers.getOrDefault(trip, trip);
        return number.equals(trip) ? trip : number + " (trip_id " + trip + ")";
    }

    private static Problem warning(Problem first, String count) {
        return Problem.warning(first.place(), (count + ": " + first.message()).replaceAll("\\p{Cc}", " "));
    }
}
