package dc1520.railway.plan;

import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.Trip;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/**
 * A trip on one of its service days. It is in the line's plan of that same day, unless its timetable is kept in a zone
 * further east and it sets out before the line's midnight. It is then in the plan of the day on which it sets out, since
 * a day's plan is not in force any sooner.
 */
record ServiceTrip(Trip trip, LocalDate serviceDay) {
    /** Zones differ by up to 26 hours. */
    private static final int MOST_DAYS_AHEAD = 2;

    /** The trips of the plan of a day, on a line in this zone. */
    static List<ServiceTrip> plannedOn(Timetable timetable, LocalDate day, ZoneId zone) {
        boolean foreign = timetable.trips().stream()
                .anyMatch(trip -> !trip.zone().orElse(zone).equals(zone));
        return day.datesUntil(day.plusDays(foreign ? MOST_DAYS_AHEAD + 1 : 1))
                .flatMap(serviceDay -> timetable.on(serviceDay).stream().map(trip -> new ServiceTrip(trip, serviceDay)))
                .filter(each -> !foreign || each.planDay(zone).equals(day))
                .toList();
    }

    private LocalDate planDay(ZoneId zone) {
        Trip.DatedStop first = trip.on(serviceDay, zone).get(0);
        Instant start = first.departure().or(first::arrival).orElseThrow();
        LocalDate here = LocalDate.ofInstant(start, zone);
        LocalDate there = LocalDate.ofInstant(start, trip.zone().orElse(zone));
        return here.isBefore(there) && here.isBefore(serviceDay) ? here : serviceDay;
    }
}
