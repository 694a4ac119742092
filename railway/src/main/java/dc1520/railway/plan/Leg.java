package dc1520.railway.plan;

import dc1520.railway.id.Parity;
import dc1520.railway.line.Station;
import dc1520.railway.problem.Place;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The part of a trip that runs in one direction, with every station on its way. */
record Leg(Parity parity, List<Waypoint> waypoints) {
    /**
     * A station with both its times, as the timetable gives them or as worked out from its neighbours'.
     *
     * @param track as the timetable words it
     */
    record Waypoint(
            Station station, Instant arrival, Instant departure, boolean passes, Optional<String> track, Place place) {}
}
