package dc1520.railway.timetable;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The trains of a timetable and the days on which they run. */
public record Timetable(List<Trip> trips) {
    public static final Timetable EMPTY = new Timetable(List.of());

    /** One train, with the stations that the timetable names. */
    public record Trip(String number, Predicate<LocalDate> runsOn, List<Stop> stops) {}

    /** Times count from the start of the service day, and may pass 24 hours. */
    public record Stop(String station, Optional<Duration> arrival, Optional<Duration> departure, Optional<String> track) {}
}
