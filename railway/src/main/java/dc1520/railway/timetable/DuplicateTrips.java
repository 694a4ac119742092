package dc1520.railway.timetable;

import dc1520.railway.problem.Problem;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the trips of a feed that are one train. Feeds list a train again for each class of carriage, or for each of its
 * coupled parts. On a day when several trips have the same stations and times, the first in the feed stands for all.
 */
final class DuplicateTrips {
    private record Course(List<String> stations, List<Optional<Duration>> times, Optional<ZoneId> zone) {
        /**
         * The first arrival and the last departure are left out, since a difference there does not make another train.
         */
        static Course of(Trip trip) {
            List<Optional<Duration>> times = new ArrayList<>();
            for (Trip.Stop stop : trip.stops()) {
                times.add(stop.arrival().or(stop::departure));
                times.add(stop.departure().or(stop::arrival));
            }
            return new Course(trip.stations(), times.subList(1, times.size() - 1), trip.zone());
        }
    }

    private record Copy(Course course, ServiceDays days) {}

    private DuplicateTrips() {}

    /** The trains among trips that all run on one day. */
    static List<Trip> distinct(List<Trip> trips) {
        Set<Course> seen = new HashSet<>();
        return trips.stream().filter(trip -> seen.add(Course.of(trip))).toList();
    }

    /** Without the trips that repeat an earlier one with the same calendar, and so are never a train of their own. */
    static List<Trip> withoutCopies(List<Trip> trips) {
        Set<Copy> seen = new HashSet<>();
        return trips.stream()
                .filter(trip -> seen.add(new Copy(Course.of(trip), trip.days())))
                .toList();
    }

    /** For each trip, the kinds of day on which it runs and no earlier trip stands for it. */
    static List<BitSet> ownDayTypes(List<Trip> trips) {
        List<ServiceDays> services = trips.stream().map(Trip::days).distinct().toList();
        Set<List<Boolean>> seen = new HashSet<>();
        List<LocalDate> types = services.stream()
                .flatMap(service -> service.around(service.from()))
                .distinct()
                .filter(day -> seen.add(
                        services.stream().map(service -> service.includes(day)).toList()))
                .toList();
        Map<ServiceDays, BitSet> running = new HashMap<>();
        Map<Course, BitSet> taken = new HashMap<>();
        List<BitSet> own = new ArrayList<>();
        for (Trip trip : trips) {
            BitSet days = new BitSet();
            days.or(running.computeIfAbsent(trip.days(), service -> among(types, service)));
            BitSet earlier = taken.computeIfAbsent(Course.of(trip), course -> new BitSet());
            days.andNot(earlier);
            earlier.or(days);
            own.add(days);
        }
        return own;
    }

    /** Counts the trips that repeat an earlier one on some day. */
    static Optional<Problem> warning(List<Trip> trips) {
        Map<Course, List<Trip>> courses = new LinkedHashMap<>();
        trips.forEach(trip -> courses.computeIfAbsent(Course.of(trip), course -> new ArrayList<>())
                .add(trip));
        courses.values().removeIf(alike -> alike.size() == 1);
        // Two calendars that share a day share one that is added, or one soon after the later of them starts.
        List<LocalDate> days = courses.values().stream()
                .flatMap(List::stream)
                .map(Trip::days)
                .distinct()
                .flatMap(service -> service.around(service.from()))
                .distinct()
                .toList();
        Map<ServiceDays, BitSet> running = new HashMap<>();
        List<Problem> repeats = new ArrayList<>();
        for (List<Trip> alike : courses.values()) {
            List<BitSet> calendars = alike.stream()
                    .map(trip -> running.computeIfAbsent(trip.days(), service -> among(days, service)))
                    .toList();
            for (int i = 1; i < alike.size(); i++) {
                Trip repeat = alike.get(i);
                BitSet own = calendars.get(i);
                IntStream.range(0, i)
                        .filter(earlier -> calendars.get(earlier).intersects(own))
                        .findFirst()
                        .ifPresent(earlier -> repeats.add(Problem.warning(
                                repeat.place(), name(repeat) + " runs as " + name(alike.get(earlier)))));
            }
        }
        String count = repeats.size() == 1 ? "1 trip has" : repeats.size() + " trips have";
        return repeats.stream()
                .findFirst()
                .map(first -> Problem.warning(
                        first.place(),
                        count + " the same stops and times as another, and on the days that they share they are one"
                                + " train: " + first.message() + (repeats.size() == 1 ? "" : ", and so on")));
    }

    private static BitSet among(List<LocalDate> days, ServiceDays service) {
        BitSet running = new BitSet();
        IntStream.range(0, days.size())
                .filter(day -> service.includes(days.get(day)))
                .forEach(running::set);
        return running;
    }

    private static String name(Trip trip) {
        String id = trip.listing().map(Trip.Listing::tripId).orElse(trip.number());
        return id.equals(trip.number()) ? id : trip.number() + " (trip_id " + id + ")";
    }
}
