package dc1520.server.routing;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.server.annotation.Subject;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.train.Train;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Counts the station tracks that each train will need. A train enters single track only with a track to arrive on, and
 * trains that come from one side never take every track that an opposing train could use. This also leaves room for
 * trains that are not yet in sight.
 */
final class TrackClaims {

    /** A track is kept for opposing runs that are due within this time of now. */
    private static final Duration HORIZON = Duration.ofHours(6);

    private static final Duration NOTICE = Duration.ofMinutes(15);

    /** A train's need for one of some tracks. One that ends its run there holds the track only for a moment. */
    private record Claim(List<SectionId> tracks, Direction direction, boolean ends) {}

    private final Surroundings around;
    private final Line line;
    private final RunRoutes routes;
    private final List<RoutedPath> paths;
    private final Set<SectionId> closed;
    private final Map<RunCall, List<RunCall>> reaches = new HashMap<>();

    TrackClaims(Surroundings around, RunRoutes routes, List<RoutedPath> paths) {
        this.around = around;
        this.line = around.desk().line();
        this.routes = routes;
        this.paths = paths;
        Instant soon = around.desk().now().plus(NOTICE);
        this.closed = around.annotations().binding().stream()
                .filter(mark -> mark.subject() instanceof Subject.Possession
                        && mark.from().isBefore(soon))
                .flatMap(mark -> mark.place().sections(line).stream())
                .collect(Collectors.toSet());
    }

    /** The sections that a possession closes now, or before a train could get there. */
    Set<SectionId> closed() {
        return closed;
    }

    /** The first call at which a run would find no track, if it entered single track toward this one now. */
    Optional<RunCall> lacking(RunCall call) {
        return reach(call).stream().filter(each -> !roomFor(each)).findFirst();
    }

    boolean roomFor(RunCall call) {
        return line.station(call.station()).post() || fits(call, open(call), paths);
    }

    /** Whether there would be room if no other train were coming. */
    boolean roomAlone(RunCall call) {
        return fits(call, open(call), List.of());
    }

    /**
     * Whether a run that is outside a station may be received on one of these tracks. Where a fault or a person has left
     * too few tracks for all the trains that are coming, the direction rule alone decides which comes in first.
     */
    boolean admits(RunCall call, List<SectionId> tracks) {
        return fits(call, tracks, paths)
                || (path(call.run()).filter(RoutedPath::onSingleTrack).isPresent()
                        && !roomFor(call)
                        && fits(call, tracks, List.of()));
    }

    /** Whether it could be if no other train were coming. */
    boolean admitsAlone(RunCall call, List<SectionId> tracks) {
        return fits(call, tracks, List.of());
    }

    Optional<RoutedPath> path(PlannedRun run) {
        return paths.stream()
                .filter(path -> path.train().run().equals(run.id()))
                .findFirst();
    }

    /** The other trains that hold or claim a track at the station of a call. */
    List<RoutedPath> rivals(RunCall call) {
        return paths.stream()
                .filter(path -> !call.of(path.train().run()))
                .filter(path -> claim(path, call.station()).isPresent()
                        || allTracks(call.station()).stream().anyMatch(track -> holds(path, track)))
                .toList();
    }

    /** The train that is on a line track against this direction, or has been given it. */
    Optional<Train> opposing(LineTrack track, Direction direction) {
        Optional<RoutedPath.OnLine> against = Optional.of(new RoutedPath.OnLine(track, direction.opposite()));
        return paths.stream()
                .filter(path -> path.line().equals(against))
                .map(RoutedPath::train)
                .findFirst();
    }

    /** Whether the train on a track, or bound for it, already has its way out or is about to be taken off. */
    boolean emptying(SectionId section) {
        SectionId track = line.stationTrack(section).map(StationTrack::section).orElse(section);
        return holder(track).isEmpty()
                && paths.stream().anyMatch(path -> path.tracks().contains(track));
    }

    /** The train that will stand on a track until it is given a route. */
    Optional<RoutedPath> holder(SectionId track) {
        return paths.stream().filter(path -> holds(path, track)).findFirst();
    }

    private static boolean holds(RoutedPath path, SectionId track) {
        return path.kept().contains(track) || (!path.takenOff() && path.berth().equals(Optional.of(track)));
    }

    /** Whether a run may take one of these tracks and leave room for those others that are coming. */
    private boolean fits(RunCall call, List<SectionId> tracks, List<RoutedPath> others) {
        StationId station = call.station();
        Claim own = claim(call, tracks);
        List<Claim> claims = new ArrayList<>(List.of(own));
        for (RoutedPath path : others) {
            if (!call.of(path.train().run())) {
                claim(path, station).ifPresent(claims::add);
            }
        }
        List<SectionId> ours = new ArrayList<>();
        Set<SectionId> free = new HashSet<>();
        for (SectionId track : allTracks(station)) {
            Optional<RoutedPath> holder = holder(track);
            if (holder.filter(path -> call.of(path.train().run())
                            && path.call()
                                    .filter(at -> at.index() < call.index())
                                    .isPresent())
                    .isPresent()) {
                free.add(track);
            } else if (holder.filter(path -> path.directionAt(station) == own.direction())
                    .isPresent()) {
                ours.add(track);
            } else if (holder.isEmpty() && (emptying(track) || vacant(track))) {
                free.add(track);
            }
        }
        claims.removeIf(claim -> claim != own && Collections.disjoint(claim.tracks(), free));
        return assign(claims, free, ours, own.direction(), own.ends() ? List.of() : opposing(call));
    }

    private boolean assign(
            List<Claim> claims,
            Set<SectionId> free,
            List<SectionId> ours,
            Direction direction,
            List<List<SectionId>> opposing) {
        if (claims.isEmpty()) {
            Set<SectionId> barred = new HashSet<>();
            ours.forEach(track -> barred.addAll(routes.parts(track)));
            return opposing.stream().noneMatch(barred::containsAll);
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
    private List<List<SectionId>> opposing(RunCall call) {
        List<SectionId> own = open(call);
        return opposingChoices(call).filter(theirs -> !noCrossing(own, theirs)).toList();
    }

    private boolean noCrossing(List<SectionId> own, List<SectionId> theirs) {
        return own.size() == 1 && theirs.size() == 1 && routes.parts(own.get(0)).contains(theirs.get(0));
    }

    /** No track is kept all day for a marked load, or ordinary trains could not cross there. Such a train waits for its own. */
    private Stream<List<SectionId>> opposingChoices(RunCall call) {
        Instant now = around.desk().now();
        Direction direction = call.entering(line);
        return around.plans().callsDue(call.station(), now.minus(HORIZON), now.plus(HORIZON)).stream()
                .filter(other -> other.entering(line) != direction)
                .map(other -> open(other.unloaded()))
                .filter(tracks -> !tracks.isEmpty())
                .distinct();
    }

    /** A call, and those after it for as long as they offer no place to cross. */
    private List<RunCall> reach(RunCall first) {
        return reaches.computeIfAbsent(first, any -> {
            List<RunCall> calls = new ArrayList<>();
            for (Optional<RunCall> call = Optional.of(first); call.isPresent(); ) {
                calls.add(call.get());
                call = call.filter(this::noPlaceToCross)
                        .flatMap(RunCall::next)
                        .filter(next -> around.desk().watched().contains(next.station()));
            }
            return calls;
        });
    }

    /** At a post trains cross only if the line beyond has a track for each direction. */
    private boolean noPlaceToCross(RunCall call) {
        if (line.station(call.station()).post()) {
            return call.sectionAfter(line).filter(RunRoutes::singleTrack).isPresent();
        }
        List<SectionId> own = open(call);
        return own.size() == 1 && opposingChoices(call).anyMatch(theirs -> noCrossing(own, theirs));
    }

    /** A train on double track can wait outside a station without hindering the other direction, so it claims nothing. */
    private Optional<Claim> claim(RoutedPath path, StationId station) {
        Optional<RunCall> call;
        if (path.station().equals(station)) {
            if (!path.onSingleTrack()) {
                return Optional.empty();
            }
            call = path.call();
        } else {
            call = path.call().filter(at -> path.line().isEmpty() || path.onSingleTrack()).stream()
                    .flatMap(at -> reach(at).stream())
                    .filter(at -> at.station().equals(station))
                    .findFirst();
            if (call.isEmpty()) {
                return Optional.empty();
            }
        }
        return call.map(at -> claim(at, open(at)))
                .filter(claim -> !claim.tracks().isEmpty())
                .or(() -> Optional.of(new Claim(allTracks(station), path.directionAt(station), false)));
    }

    private Claim claim(RunCall call, List<SectionId> tracks) {
        return new Claim(tracks, call.entering(line), call.last() && !call.run().stays());
    }

    private List<SectionId> open(RunCall call) {
        List<SectionId> tracks = around.desk().applies(RuleChange.ROUTING_OBEYS_THE_CONSIST)
                ? routes.usableTracks(call)
                : routes.berths(call);
        return closed.isEmpty()
                ? tracks
                : tracks.stream().filter(track -> !closed.contains(track)).toList();
    }

    /** A track that is not reported is taken to be clear unless a train has been typed onto it. */
    private boolean vacant(SectionId track) {
        List<SectionId> sections = line.stationTrack(track).orElseThrow().sections();
        return !line.reports(track)
                || (sections.stream()
                                .allMatch(section -> around.picture().occupancy(section) == Occupancy.CLEAR
                                        && !around.picture().has(section, Flag.PROTECTED))
                        && around.locked().at(track.station()).stream()
                                .noneMatch(held -> sections.contains(
                                        around.locked().route(held).destination())));
    }

    private List<SectionId> allTracks(StationId station) {
        return line.station(station).tracks().stream()
                .map(StationTrack::section)
                .toList();
    }
}
