package dc1520.railway.plan;

import dc1520.railway.id.StationId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.problem.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each call a track. Trains choose in the order of their claim to the main track: passes, then stops from the
 * shortest, then trains that start or end. So the train that is overtaken or crossed finds the loop left for it. Then
 * each train that is still in another's way tries to move the other train to a different track.
 */
final class DayTrackAllocation {
    private static final long DAY = Duration.ofDays(1).toSeconds();

    /** Seconds between two trains on one track, for the first to clear it and the route of the second to be set. */
    private static final long MARGIN = 150;

    private static final int TOO_SHORT = 50_000;
    private static final int SHARED = 10_000;
    private static final int NO_PLATFORM = 2_000;
    private static final int TIGHT = 200;
    private static final int BLOCKS_MAIN = 60;

    /** A call, the calls that it is close to in time, and the track that it has so far. */
    private static final class Claim {
        private final DraftCall call;
        private final double length;
        private final long from;
        private final long until;
        private final List<Claim> rivals = new ArrayList<>();
        private TrackChoices.@Nullable Choice held;

        Claim(DraftCall call, double length) {
            this.call = call;
            this.length = length;
            this.from = call.from().getEpochSecond();
            this.until = call.until().getEpochSecond();
        }

        /** Seconds between the two, or less than 0 if they overlap. Trains recur, so the days before and after count. */
        long gapTo(Claim other) {
            long shift = Math.round((double) (from - other.from) / DAY) * DAY;
            return Math.max(other.from + shift - until, from - other.until - shift);
        }

        TrackChoices.Choice held() {
            return Objects.requireNonNull(held);
        }

        boolean holds(TrackChoices.Choice choice) {
            return held != null && held.track().name().equals(choice.track().name());
        }

        void takeBest() {
            held = Collections.min(call.choices(), Comparator.comparingLong(this::cost));
        }

        long cost(TrackChoices.Choice choice) {
            StationTrack track = choice.track();
            boolean stands = call.kind() != DraftCall.Kind.PASS;
            boolean endsHere = call.kind() == DraftCall.Kind.START || call.kind() == DraftCall.Kind.END;
            long cost = (stands ? 1L : 2L) * choice.detour()
                    + (stands && track.length() < length ? TOO_SHORT : 0)
                    + (call.needsPlatform() && !track.platform() ? NO_PLATFORM : 0)
                    + (track.main() && (endsHere || choice.detour() > 0) ? BLOCKS_MAIN : 0);
            for (Claim rival : rivals) {
                if (rival.holds(choice)) {
                    long gap = gapTo(rival);
                    cost += (gap <= 0 ? SHARED : TIGHT) + MARGIN - gap;
                }
            }
            return cost;
        }
    }

    private final Map<DraftCall, Claim> claims = new IdentityHashMap<>();
    private final List<Problem> clashes = new ArrayList<>();

    private DayTrackAllocation() {}

    static DayTrackAllocation of(List<DraftRun> drafts) {
        DayTrackAllocation allocation = new DayTrackAllocation();
        Map<StationId, List<Claim>> byStation = new LinkedHashMap<>();
        for (DraftRun draft : drafts) {
            for (DraftCall call : draft.calls()) {
                if (call.station().post()) {
                    continue;
                }
                Claim claim = new Claim(call, draft.makeUp().length());
                allocation.claims.put(call, claim);
                byStation
                        .computeIfAbsent(call.station().id(), id -> new ArrayList<>())
                        .add(claim);
            }
        }
        byStation.values().forEach(allocation::allocate);
        return allocation;
    }

    /** Empty for a call at a post. */
    Optional<TrackChoices.Choice> choiceOf(DraftCall call) {
        return Optional.ofNullable(claims.get(call)).map(Claim::held);
    }

    /** The trains that are planned onto one track at once. */
    List<Problem> clashes() {
        return clashes;
    }

    private void allocate(List<Claim> station) {
        for (int i = 0; i < station.size(); i++) {
            Claim claim = station.get(i);
            for (Claim earlier : station.subList(0, i)) {
                if (claim.gapTo(earlier) < MARGIN) {
                    claim.rivals.add(earlier);
                    earlier.rivals.add(claim);
                }
            }
        }
        station.sort(Comparator.<Claim, Boolean>comparing(
                        claim -> claim.call.choices().size() > 1)
                .thenComparing(claim -> claim.call.kind())
                .thenComparingLong(claim -> claim.until - claim.from));
        station.forEach(Claim::takeBest);
        station.stream()
                .filter(claim -> claim.cost(claim.held()) >= NO_PLATFORM)
                .forEach(DayTrackAllocation::displace);
        Set<Claim> reported = new HashSet<>();
        for (Claim claim : station) {
            reported.add(claim);
            claim.rivals.stream()
                    .filter(rival -> !reported.contains(rival) && rival.holds(claim.held()) && claim.gapTo(rival) < 0)
                    .filter(rival -> !rival.call.number().equals(claim.call.number()))
                    .forEach(rival -> clashes.add(clash(claim, rival)));
        }
    }

    /** Tries each other track, lets the trains on it choose again, and keeps the change if all are better off in sum. */
    private static void displace(Claim claim) {
        List<Claim> group =
                Stream.concat(Stream.of(claim), claim.rivals.stream()).toList();
        for (TrackChoices.Choice choice : claim.call.choices()) {
            List<TrackChoices.Choice> before = group.stream().map(Claim::held).toList();
            long costBefore = cost(group);
            claim.held = choice;
            claim.rivals.stream().filter(rival -> rival.holds(choice)).forEach(Claim::takeBest);
            if (cost(group) >= costBefore) {
                for (int i = 0; i < group.size(); i++) {
                    group.get(i).held = before.get(i);
                }
            }
        }
    }

    private static long cost(List<Claim> group) {
        return group.stream().mapToLong(claim -> claim.cost(claim.held())).sum();
    }

    private static Problem clash(Claim one, Claim other) {
        return Problem.warning(
                one.call.place(),
                "trains " + one.call.number() + " and " + other.call.number() + " are both on track "
                        + one.held().track().name() + " of "
                        + one.call.station().name()
                        + (one.call.named() ? "" : ", where no other is free") + ", so one will wait");
    }
}
