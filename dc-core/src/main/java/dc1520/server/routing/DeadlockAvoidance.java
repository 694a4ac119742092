package dc1520.server.routing;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.annotation.Subject;
import dc1520.server.train.Train;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps trains out of deadlock by counting the station tracks that each will need. A train enters single track only
 * with a track to arrive on, and trains of one direction never take every track that an opposing train could use. So
 * the foremost train of each direction can always move.
 */
final class DeadlockAvoidance {
    /** A track is kept for opposing runs that are due within this time of now. */
    private static final Duration HORIZON = Duration.ofHours(6);

    private static final Duration NOTICE = Duration.ofMinutes(15);

    /** A train's need for one of some tracks. One that ends its run there holds the track only for a moment. */
    private record Claim(List<SectionId> tracks, Direction direction, boolean ends) {}

    private final Surroundings around;
    private final Ways ways;
    private final List<RoutedPath> paths;
    private final Set<SectionId> closed;

    DeadlockAvoidance(Surroundings around, Ways ways, List<RoutedPath> paths) {
        this.around = around;
        this.ways = ways;
        this.paths = paths;
        Instant soon = around.desk().now().plus(NOTICE);
        this.closed = around.annotations().binding().stream()
                .filter(mark -> mark.subject() instanceof Subject.Possession
                        && mark.from().isBefore(soon))
                .flatMap(mark -> mark.place().sections(around.desk().line()).stream())
                .collect(Collectors.toSet());
    }

    /** The first station at which a run would find no track, if it entered single track toward this one now. */
    Optional<StationId> lacking(PlannedRun run, StationId station) {
        return reach(run, station).stream().filter(each -> !roomFor(run, each)).findFirst();
    }

    boolean roomFor(PlannedRun run, StationId station) {
        return fits(run, station, open(run, station), paths);
    }

    /**
     * Whether a run that is outside a station may be received on one of these tracks. Where a fault or a person has left
     * too few tracks for all the trains that are coming, the direction rule alone decides which comes in first.
     */
    boolean admits(PlannedRun run, StationId station, List<SectionId> tracks) {
        return fits(run, station, tracks, paths)
                || (path(run)
                                .flatMap(RoutedPath::line)
                                .filter(LineTrack::single)
                                .isPresent()
                        && !roomFor(run, station)
                        && fits(run, station, tracks, List.of()));
    }

    Optional<RoutedPath> path(PlannedRun run) {
        return paths.stream()
                .filter(path -> path.train().run().equals(run.id()))
                .findFirst();
    }

    /** Whether a run may take one of these tracks and leave room for those others that are coming. */
    private boolean fits(PlannedRun run, StationId station, List<SectionId> tracks, List<RoutedPath> others) {
        List<Claim> claims = new ArrayList<>(List.of(claim(run, station, tracks)));
        for (RoutedPath path : others) {
            if (!path.train().run().equals(run.id()) && claims(path, station)) {
                claims.add(path.run()
                        .map(other -> claim(other, station, open(other, station)))
                        .filter(claim -> !claim.tracks().isEmpty())
                        .orElseGet(
                                () -> new Claim(allTracks(station), path.train().direction(), false)));
            }
        }
        Set<SectionId> ours = new HashSet<>();
        Set<SectionId> free = new HashSet<>();
        for (SectionId track : allTracks(station)) {
            Optional<RoutedPath> holder = holder(track);
            if (holder.filter(path -> path.train().direction() == run.startDirection())
                    .isPresent()) {
                ours.add(track);
            } else if (holder.isEmpty() && (emptying(track) || vacant(track))) {
                free.add(track);
            }
        }
        claims.removeIf(claim -> claim != claims.get(0) && Collections.disjoint(claim.tracks(), free));
        return assign(
                claims, free, ours, run.startDirection(), claims.get(0).ends() ? List.of() : opposing(run, station));
    }

    /** The train that is on a line track against this direction, or has been given it. */
    Optional<Train> opposing(LineTrack track, Direction direction) {
        return paths.stream()
                .filter(path ->
                        path.train().direction() != direction && path.line().equals(Optional.of(track)))
                .map(RoutedPath::train)
                .findFirst();
    }

    /** Whether the train on a track, or bound for it, already has its way out or is about to be taken off. */
    boolean emptying(SectionId track) {
        return holder(track).isEmpty()
                && paths.stream().anyMatch(path -> path.tracks().contains(track));
    }

    /** The train that will stand on a track until it is given a route. */
    Optional<RoutedPath> holder(SectionId track) {
        return paths.stream()
                .filter(path -> path.unsure().contains(track)
                        || (!path.ending() && path.berth().equals(Optional.of(track))))
                .findFirst();
    }

    private static boolean assign(
            List<Claim> claims,
            Set<SectionId> free,
            Set<SectionId> ours,
            Direction direction,
            List<List<SectionId>> opposing) {
        if (claims.isEmpty()) {
            return opposing.stream().noneMatch(ours::containsAll);
        }
        Claim claim = claims.get(0);
        for (SectionId track : claim.tracks()) {
            if (free.remove(track)) {
                boolean held = claim.direction() == direction && !claim.ends() && ours.add(track);
                boolean possible = assign(claims.subList(1, claims.size()), free, ours, direction, opposing);
                free.add(track);
                if (held) {
                    ours.remove(track);
                }
                if (possible) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The choices of track that opposing runs have, leaving out those with which this run could never cross here. */
    private List<List<SectionId>> opposing(PlannedRun run, StationId station) {
        List<SectionId> own = open(run, station);
        return opposingChoices(run, station)
                .filter(theirs -> theirs.size() > 1 || !theirs.equals(own))
                .toList();
    }

    private Stream<List<SectionId>> opposingChoices(PlannedRun run, StationId station) {
        Instant now = around.desk().now();
        return around.plans().due(station, now.minus(HORIZON), now.plus(HORIZON)).stream()
                .filter(other -> other.startDirection() != run.startDirection())
                .map(other -> open(other, station))
                .filter(tracks -> !tracks.isEmpty())
                .distinct();
    }

    /** A station, and those after it for as long as they offer no place to cross. */
    private List<StationId> reach(PlannedRun run, StationId station) {
        List<StationId> stations = new ArrayList<>(List.of(station));
        List<SectionId> own = open(run, station);
        if (own.size() == 1 && opposingChoices(run, station).anyMatch(own::equals)) {
            Ways.nextStation(run, station)
                    .filter(around.desk().watched()::contains)
                    .ifPresent(next -> stations.addAll(reach(run, next)));
        }
        return stations;
    }

    /** A train on double track can wait outside a station without hindering the other direction, so it claims nothing. */
    private boolean claims(RoutedPath path, StationId station) {
        if (path.station().equals(station)) {
            return path.line().filter(LineTrack::single).isPresent();
        }
        return path.line().map(LineTrack::single).orElse(true)
                && path.run()
                        .filter(run -> reach(run, path.station()).contains(station))
                        .isPresent();
    }

    /** The tracks that a run could use, less those that a possession closes now or before a train could get there. */
    private List<SectionId> open(PlannedRun run, StationId station) {
        List<SectionId> tracks = ways.berths(run, station);
        return closed.isEmpty()
                ? tracks
                : tracks.stream().filter(track -> !closed.contains(track)).toList();
    }

    private static Claim claim(PlannedRun run, StationId station, List<SectionId> tracks) {
        return new Claim(tracks, run.startDirection(), run.last().station().equals(station));
    }

    private boolean vacant(SectionId track) {
        return around.picture().occupancy(track) == Occupancy.CLEAR
                && !around.picture().has(track, Flag.PROTECTED)
                && around.locked().at(track.station()).stream()
                        .noneMatch(held ->
                                around.locked().route(held).destination().equals(track));
    }

    private List<SectionId> allTracks(StationId station) {
        return around.desk().line().station(station).tracks().stream()
                .map(StationTrack::section)
                .toList();
    }
}
