package dc1520.field.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.internal.RunRoutes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Tells whether a new train may be put on a track of a single-track station without risking a deadlock. Two trains can
 * be left facing each other for ever if one finds no track, or if one direction takes every track that the other could
 * use.
 */
final class SingleTrackDeadlockCheck {
    /** A train that heads here and has no track yet, with its direction on the station's plan. */
    record Claim(Direction direction, double length) {}

    private final RunRoutes routes;
    private final List<StationTrack> tracks;
    private final Map<SectionId, Direction> held;
    private final List<Claim> claims;

    SingleTrackDeadlockCheck(
            RunRoutes routes, List<StationTrack> tracks, Map<SectionId, Direction> held, List<Claim> claims) {
        this.tracks = tracks;
        this.routes = routes;
        this.held = new HashMap<>();
        held.forEach(this::hold);
        this.claims = claims;
    }

    /** Whether, with a train put on this track, every claim can be met and the other direction keeps a track. */
    boolean allow(StationTrack track, Direction direction) {
        hold(track.section(), direction);
        List<StationTrack> forOthers = tracks.stream()
                .filter(each -> each.receives(direction.opposite()))
                .toList();
        // Where the other direction has only this track, waiting would never help.
        boolean nothingToKeep = forOthers.stream()
                .allMatch(each -> routes.parts(track.section()).contains(each.section()));
        return assignTracks(
                0, () -> nothingToKeep || forOthers.stream().anyMatch(each -> held.get(each.section()) != direction));
    }

    /** No train can get past one that stands on a part of a divided track. */
    private void hold(SectionId track, Direction direction) {
        routes.parts(track).forEach(part -> held.put(part, direction));
    }

    private boolean assignTracks(int next, BooleanSupplier acceptable) {
        if (next == claims.size()) {
            return acceptable.getAsBoolean();
        }
        Claim claim = claims.get(next);
        for (StationTrack track : tracks) {
            if (!held.containsKey(track.section()) && suits(track, claim)) {
                hold(track.section(), claim.direction());
                boolean assigned = assignTracks(next + 1, acceptable);
                routes.parts(track.section()).forEach(held::remove);
                if (assigned) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A train that is too long for every track has to make do with any. */
    private boolean suits(StationTrack track, Claim claim) {
        return track.receives(claim.direction())
                && (track.length() >= claim.length()
                        || tracks.stream()
                                .noneMatch(other ->
                                        other.receives(claim.direction()) && other.length() >= claim.length()));
    }
}
