package dc1520.railway.plan;

import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Station;
import dc1520.railway.problem.Place;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The part of a trip between two reversals, with every station and post on its way.
 *
 * @param number the one under which it starts
 * @param steps from each waypoint to the next
 */
record Leg(String number, List<Waypoint> waypoints, List<Step> steps) {

    /**
     * A station with both its times, as the timetable gives them or as worked out from its neighbours'.
     *
     * @param track as the timetable words it
     */
    record Waypoint(
            Station station,
            Instant arrival,
            Instant departure,
            boolean passes,
            Optional<String> track,
            Optional<String> newNumber,
            Place place) {}

    /** @param parallel whether another section joins the same two stations */
    record Step(DirectedSection section, boolean parallel, List<HaltCall> halts) {}

    Optional<Step> before(int waypoint) {
        return waypoint == 0 ? Optional.empty() : Optional.of(steps.get(waypoint - 1));
    }

    Optional<Step> after(int waypoint) {
        return waypoint == steps.size() ? Optional.empty() : Optional.of(steps.get(waypoint));
    }
}
