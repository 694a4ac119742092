package dc1520.railway.plan;

import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Halt;
import dc1520.railway.line.Line;
import dc1520.railway.line.Location;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.Trip;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the way of a trip over the line, and cuts it into legs where the train reverses. */
final class LegFinder {

    /** A row of the timetable with the place that it names. */
    private record Named(Location location, Trip.DatedStop stop) {
        boolean timed() {
            return stop.arrival().isPresent() || stop.departure().isPresent();
        }
    }

    private final Line line;
    private final boolean feed;
    private final Consumer<Problem> warnings;
    private final SameNameStations places;
    private final WaySearch ways;
    private final Set<String> unknownStations = new HashSet<>();

    LegFinder(Line line, TrackChoices tracks, boolean feed, Consumer<Problem> warnings) {
        this.line = line;
        this.feed = feed;
        this.warnings = warnings;
        this.places = new SameNameStations(line);
        this.ways = new WaySearch(line, tracks);
    }

    /**
     * One leg, several for a train that reverses, or none for a feed's train that lies off the line. Any other trip that
     * the line cannot carry is a {@link BadInput}.
     */
    List<Leg> of(Trip trip, LocalDate day) {
        List<Named> named = named(trip, day);
        trim(named, trip, true);
        trim(named, trip, false);
        if (named.size() < 2) {
            if (feed) {
                return List.of();
            }
            throw new BadInput(
                    trip.place(),
                    "train " + trip.number() + " has times at fewer than two stations of the line, so it is left out");
        }
        reportUnusedNumbers(named, trip);
        List<WaySearch.Step> steps = way(named, trip);
        Leg whole = PassageTimes.leg(trip, passages(named, steps), line.network());
        List<Leg> legs = new ArrayList<>();
        String number = trip.number();
        int start = 0;
        for (int i = 1; i <= steps.size(); i++) {
            if (i == steps.size() || steps.get(i).reverses()) {
                for (Leg.Waypoint earlier : whole.waypoints().subList(0, start + 1)) {
                    number = earlier.newNumber().orElse(number);
                }
                legs.add(new Leg(
                        number,
                        whole.waypoints().subList(start, i + 1),
                        whole.steps().subList(start, i)));
                start = i;
            }
            if (i < steps.size() && steps.get(i).reverses()) {
                Leg.Waypoint at = whole.waypoints().get(i);
                warnings.accept(Problem.warning(
                        at.place(),
                        "train " + trip.number() + " reverses at "
                                + at.station().name() + ", so it is planned as two runs"));
            }
        }
        return legs;
    }

    /** Two rows in a row for one place are one call. */
    private List<Named> named(Trip trip, LocalDate day) {
        List<Named> named = new ArrayList<>();
        Iterator<Optional<Location>> locations = places.of(trip.stops()).iterator();
        for (Trip.DatedStop stop : trip.on(day, line.timeZone())) {
            Optional<Location> location = reported(stop.stop(), locations.next());
            int last = named.size() - 1;
            if (location.isPresent()
                    && last >= 0
                    && named.get(last).location().id().equals(location.get().id())) {
                Trip.DatedStop first = named.get(last).stop();
                named.set(
                        last,
                        new Named(
                                location.get(),
                                new Trip.DatedStop(
                                        stop.stop(),
                                        first.arrival().or(first::departure),
                                        stop.departure()
                                                .or(stop::arrival)
                                                .or(first::departure)
                                                .or(first::arrival))));
            } else {
                location.ifPresent(place -> named.add(new Named(place, stop)));
            }
        }
        return named;
    }

    private Optional<Location> reported(Trip.Stop stop, Optional<Location> location) {
        if (location.isEmpty()) {
            String message = "the line has no station '" + stop.station() + "'";
            if (!feed) {
                throw new BadInput(stop.place(), message + "; correct the name, or add it to a station's aliases");
            }
            if (unknownStations.add(stop.station())) {
                warnings.accept(Problem.warning(stop.place(), message + ", so calls there are left out"));
            }
        }
        return location;
    }

    /** A run starts and ends at a time, and on a station track. */
    private void trim(List<Named> named, Trip trip, boolean start) {
        while (!named.isEmpty()) {
            Named end = named.get(start ? 0 : named.size() - 1);
            if (end.timed() && end.location() instanceof Station station && !station.post()) {
                return;
            }
            if (end.timed()) {
                String message = "train " + trip.number() + " cannot " + (start ? "start" : "end") + " at "
                        + end.location().name() + ", which is a " + (end.location() instanceof Halt ? "halt" : "post")
                        + " with no track to stand on";
                if (!feed) {
                    throw new BadInput(end.stop().stop().place(), message);
                }
                warnings.accept(Problem.warning(end.stop().stop().place(), message + ", so that call is left out"));
            }
            named.remove(start ? 0 : named.size() - 1);
        }
    }

    private void reportUnusedNumbers(List<Named> named, Trip trip) {
        for (int i = 0; i < named.size(); i++) {
            Location location = named.get(i).location();
            Trip.Stop row = named.get(i).stop().stop();
            if (row.newNumber().isPresent() && (location instanceof Halt || i == named.size() - 1)) {
                warnings.accept(Problem.warning(
                        row.place(),
                        "train " + trip.number() + " cannot become "
                                + row.newNumber().get() + " at " + location.name()
                                + (location instanceof Halt ? ", which is a halt" : ", where it ends")
                                + ", so that number is left out"));
            }
        }
    }

    private List<WaySearch.Step> way(List<Named> named, Trip trip) {
        List<WaySearch.Way> open = List.of();
        for (int i = 1; i < named.size(); i++) {
            Location from = named.get(i - 1).location();
            Location to = named.get(i).location();
            open = ways.extend(open, from, to);
            if (open.isEmpty()) {
                String message = "train " + trip.number() + " cannot run from " + from.name() + " to " + to.name()
                        + " in one direction; name the station where it reverses";
                throw new BadInput(List.of(new Problem(
                        named.get(i).stop().stop().place(),
                        feed ? Problem.Severity.WARNING : Problem.Severity.ERROR,
                        message)));
            }
        }
        return WaySearch.best(open).steps();
    }

    /** Every station and post on the way, and the halts that the timetable names. */
    private List<PassageTimes.Passage> passages(List<Named> named, List<WaySearch.Step> steps) {
        List<PassageTimes.Passage> passages = new ArrayList<>();
        passages.add(new PassageTimes.Passage(
                named.get(0).location(), Optional.of(named.get(0).stop()), Optional.empty(), 0));
        int next = 1;
        double start = 0;
        for (WaySearch.Step step : steps) {
            DirectedSection on = step.section();
            List<Location> met = new ArrayList<>(on.halts());
            met.add(line.station(on.to().orElseThrow()));
            for (Location place : met) {
                Optional<Trip.DatedStop> row = named.get(next).location().id().equals(place.id())
                        ? Optional.of(named.get(next++).stop())
                        : Optional.empty();
                if (row.isPresent() || place instanceof Station) {
                    double along = place instanceof Halt halt ? on.distanceTo(halt) : on.length();
                    passages.add(new PassageTimes.Passage(place, row, Optional.of(on), start + along));
                }
            }
            start += on.length();
        }
        return passages;
    }
}
