package dc1520.railway.plan;

import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Location;
import dc1520.railway.line.Network;
import dc1520.railway.line.Station;
import dc1520.railway.timetable.Trip;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives a time to each place on a train's way. Between two places with times, it is taken to run at an even speed. */
final class PassageTimes {

    /**
     * @param named its row, if the timetable has one
     * @param over the section on which the train comes to it; empty for the first place
     * @param metres from the first place
     */
    record Passage(Location location, Optional<Trip.DatedStop> named, Optional<DirectedSection> over, double metres) {
        Optional<Instant> arrival() {
            return named.flatMap(stop -> stop.arrival().or(stop::departure));
        }

        Optional<Instant> departure() {
            return named.flatMap(stop -> stop.departure().or(stop::arrival));
        }
    }

    private PassageTimes() {}

    /** The whole trip as one leg. Its first and last passages are stations with times. */
    static Leg leg(Trip trip, List<Passage> passages, Network network) {
        List<Leg.Waypoint> waypoints = new ArrayList<>();
        List<Leg.Step> steps = new ArrayList<>();
        List<HaltCall> halts = new ArrayList<>();
        Instant left = passages.get(0).departure().orElseThrow();
        for (int i = 0; i < passages.size(); i++) {
            Passage passage = passages.get(i);
            Instant arrival = arrival(passages, i);
            Instant departure = passage.departure().orElse(arrival);
            Optional<Trip.Stop> stop = passage.named().map(Trip.DatedStop::stop);
            boolean passes = stop.map(Trip.Stop::passes).orElse(true);
            if (passage.location() instanceof Station station) {
                passage.over()
                        .ifPresent(over -> steps.add(new Leg.Step(
                                over,
                                network.between(over.from().orElseThrow(), station.id())
                                                .size()
                                        > 1,
                                List.copyOf(halts))));
                halts.clear();
                waypoints.add(new Leg.Waypoint(
                        station,
                        arrival,
                        departure,
                        passes,
                        stop.flatMap(Trip.Stop::track),
                        stop.flatMap(Trip.Stop::newNumber),
                        stop.map(Trip.Stop::place).orElse(trip.place())));
            } else if (!passes || passage.arrival().isPresent()) {
                Instant stands = arrival.equals(departure) ? DraftRun.usualArrival(left, departure) : arrival;
                halts.add(new HaltCall(passage.location().id(), stands, departure));
            }
            left = departure;
        }
        return new Leg(trip.number(), waypoints, steps);
    }

    private static Instant arrival(List<Passage> passages, int index) {
        int before = index;
        while (passages.get(before).departure().isEmpty()) {
            before--;
        }
        int after = index;
        while (passages.get(after).arrival().isEmpty()) {
            after++;
        }
        Instant next = passages.get(after).arrival().orElseThrow();
        if (after == index) {
            return next;
        }
        Instant left = passages.get(before).departure().orElseThrow();
        double start = passages.get(before).metres();
        double share =
                (passages.get(index).metres() - start) / (passages.get(after).metres() - start);
        return left.plusSeconds(Math.round(share * Duration.between(left, next).toSeconds()));
    }
}
