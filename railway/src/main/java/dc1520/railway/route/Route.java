package dc1520.railway.route;

import dc1520.railway.id.CrossingId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.track.Frog;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way through a station or a post, from a signal to where the movement ends. Its id reads start-end, as in Н-3П, and a
 * variant adds its number: Н-3П/2.
 *
 * @param end what a dispatcher clicks as its end: a track or siding, a line end, or the signal it ends at
 * @param track the name of the station track it leads onto or, for a departure, away from
 * @param path the pieces run over, from the signal to the last piece of the last section; for a route without
 *     sections, the first piece beyond its signal
 * @param points the points run over, in order, with those in the track that it enters or that its train leaves
 * @param guards flank points and the points of its overlap
 * @param sections the sections it locks, in order; the destination is not among them. There are none if its signal stands
 *     at the joint of the track that it leads onto.
 * @param approach the section in front of the signal
 * @param destination the section it leads into: a track, a siding, a first block or the section beyond the end signal
 * @param fouling sections that it does not run over but that must be clear
 * @param overlap sections kept free beyond its end signal
 * @param lineEnd the line end that a reception comes from or a departure leaves by
 * @param nextSignal the next signal that the movement meets in its direction
 * @param diverging the sharpest turnout that it takes on the diverging leg; empty for a straight route
 * @param wrongTrack whether it uses a line track against its usual direction
 * @param approaches the approach, and the other sections of the track on which a movement waits at its signal
 * @param destinations the destination, and the sections after it that the movement runs over before it must stop: the
 *     rest of a track of several circuits. A train needs all of them clear.
 */
public record Route(
        RouteId id,
        Kind kind,
        boolean variant,
        SignalId signal,
        ObjectId end,
        Optional<String> track,
        List<Heading> path,
        Map<PointId, Position> points,
        Map<PointId, Position> guards,
        List<SectionId> sections,
        SectionId approach,
        SectionId destination,
        List<SectionId> fouling,
        List<SectionId> overlap,
        Optional<LineEndId> lineEnd,
        Optional<SignalId> nextSignal,
        Optional<Frog> diverging,
        boolean wrongTrack,
        List<CrossingId> crossings,
        List<SectionId> approaches,
        List<SectionId> destinations) {

    /** A route with one section before it and one after it. */
    public Route(
            RouteId id,
            Kind kind,
            boolean variant,
            SignalId signal,
            ObjectId end,
            Optional<String> track,
            List<Heading> path,
            Map<PointId, Position> points,
            Map<PointId, Position> guards,
            List<SectionId> sections,
            SectionId approach,
            SectionId destination,
            List<SectionId> fouling,
            List<SectionId> overlap,
            Optional<LineEndId> lineEnd,
            Optional<SignalId> nextSignal,
            Optional<Frog> diverging,
            boolean wrongTrack,
            List<CrossingId> crossings) {
        this(
                id,
                kind,
                variant,
                signal,
                end,
                track,
                path,
                points,
                guards,
                sections,
                approach,
                destination,
                fouling,
                overlap,
                lineEnd,
                nextSignal,
                diverging,
                wrongTrack,
                crossings,
                List.of(approach),
                List.of(destination));
    }

    public enum Kind {
        RECEPTION,
        DEPARTURE,
        TRANSFER,
        SHUNTING
    }

    public StationId station() {
        return id.station();
    }

    public boolean forTrains() {
        return kind != Kind.SHUNTING;
    }

    /** Fleeting works only over a straight train route on the right track. */
    public boolean canFleet() {
        return forTrains() && diverging.isEmpty() && !wrongTrack;
    }

    /** Whether the movement runs into the destination. One that ends at a signal stops in its last section. */
    public boolean entersDestination() {
        return !(end instanceof SignalId);
    }

    /** The direction in which it starts, on its station's plan. The line track that it uses has its own. */
    public Direction direction() {
        return path.get(0).direction();
    }

    /** The direction in which it ends on the plan, which is the other one if it runs round a loop. */
    public Direction finalDirection() {
        return path.get(path.size() - 1).direction();
    }

    /** @deprecated Use {@link #direction}. */
    @Deprecated
    public Parity parity() {
        return Parity.of(direction());
    }

    /** Every point that it sets and locks: those run over, then the guards. */
    public Map<PointId, Position> lockedPoints() {
        Map<PointId, Position> all = new LinkedHashMap<>(points);
        all.putAll(guards);
        return all;
    }

    /** The same route, for which these sections must be clear as well. */
    Route alsoNeeding(List<SectionId> clear) {
        List<SectionId> all =
                Stream.concat(fouling.stream(), clear.stream()).distinct().toList();
        return new Route(
                id,
                kind,
                variant,
                signal,
                end,
                track,
                path,
                points,
                guards,
                sections,
                approach,
                destination,
                all,
                overlap,
                lineEnd,
                nextSignal,
                diverging,
                wrongTrack,
                crossings,
                approaches,
                destinations);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route route && id.equals(route.id);
    }
}
