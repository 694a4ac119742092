package dc1520.server.forecast;

import dc1520.railway.id.StationId;
import dc1520.railway.line.StationTrack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Follows, in a playout, the rule by which automatic routing keeps station tracks: a train enters single track only with a
 * track to arrive on, and the trains of one direction leave the other direction a track.
 */
final class StationRoom {
    /** A train has, or is sure to need, one of some tracks. */
    private record Claim(int train, int index, Visit visit, long tracks) {}

    private final Traffic traffic;
    private final Progress progress;
    private final Map<StationId, List<Claim>> claims = new HashMap<>();

    StationRoom(Traffic traffic, Progress progress) {
        this.traffic = traffic;
        this.progress = progress;
        for (int train = 0; train < traffic.trains.size(); train++) {
            Journey journey = traffic.journey(train);
            if (traffic.trains.get(train).first() == 0
                    && journey.remaining().advance().isPresent()) {
                for (int visit = 0;
                        visit <= traffic.trains.get(train).last() && journey.committed(visit - 1);
                        visit++) {
                    if (journey.visit(visit).routed()) {
                        take(train, visit, journey.visit(visit).usual());
                    } else if (journey.legAfter(visit - 1).filter(Leg::single).isPresent()) {
                        claimAhead(train, visit);
                    }
                }
            }
        }
    }

    /** A train that ends leaves its track soon, so it does not count. */
    void take(int train, int index, Berth berth) {
        Visit visit = traffic.journey(train).visit(index);
        release(train, index);
        if (!visit.ends() && berth.way().bit() != 0) {
            at(visit).add(new Claim(train, index, visit, berth.way().bit()));
        }
    }

    void release(int train, int index) {
        at(traffic.journey(train).visit(index)).removeIf(claim -> claim.train == train && claim.index == index);
    }

    /** Claims a track at a visit that a train is coming to over single track, and on to the next place to cross. */
    void claimAhead(int train, int from) {
        for (int index = from; index <= lastToClaim(train, from); index++) {
            Visit visit = traffic.journey(train).visit(index);
            if (visit.tracks() != 0 && !hasClaim(train, index)) {
                at(visit).add(new Claim(train, index, visit, visit.tracks()));
            }
        }
    }

    /** A train that leaves none of the room that another would need if it came toward a visit over single track. */
    OptionalInt inTheWay(int train, int from) {
        int full = firstFull(train, from);
        if (full < 0) {
            return OptionalInt.empty();
        }
        Visit visit = traffic.journey(train).visit(full);
        return waitsInCircle(train, visit)
                ? OptionalInt.empty()
                : rival(train, visit).stream().mapToInt(Claim::train).findFirst();
    }

    /** Next to single track, a train is not put on a track that the rule keeps for others. */
    boolean canAppear(int train) {
        Visit visit = traffic.journey(train).visit(0);
        return visit.tracks() == 0
                || !traffic.network.besideSingleTrack(visit.station())
                || fits(train, visit, visit.tracks());
    }

    boolean hasRoom(int train, int index) {
        Visit visit = traffic.journey(train).visit(index);
        return visit.tracks() == 0 || hasClaim(train, index) || fits(train, visit, visit.tracks());
    }

    /** Where there is no room for all that are coming, any free track will do. */
    boolean admits(int train, int index, Berth berth) {
        Visit visit = traffic.journey(train).visit(index);
        return berth.way().bit() == 0
                || fits(train, visit, berth.way().bit())
                || (!fits(train, visit, visit.tracks()) && (hasClaim(train, index) || waitsInCircle(train, visit)));
    }

    /** Whether another train has a track, and no route out of it yet. */
    boolean held(int train, Visit visit, Berth berth) {
        for (Claim claim : at(visit)) {
            if (claim.train != train && claim.tracks == berth.way().bit()) {
                return true;
            }
        }
        return false;
    }

    /** The train next to which another would stand on a berth, if one has explosives and the other takes up passengers. */
    OptionalInt keptApartFrom(int train, Visit visit, Berth berth) {
        for (Claim claim : at(visit)) {
            boolean loaded = visit.call().run().load().isPresent()
                    || claim.visit.call().run().load().isPresent();
            if (loaded
                    && claim.train != train
                    && Long.bitCount(claim.tracks) == 1
                    && berth.way().bit() != 0
                    && traffic.network
                            .ways()
                            .keptApart(
                                    visit.call(),
                                    track(visit, berth.way().bit()),
                                    claim.visit.call(),
                                    track(visit, claim.tracks))) {
                return OptionalInt.of(claim.train);
            }
        }
        return OptionalInt.empty();
    }

    private StationTrack track(Visit visit, long bit) {
        return traffic.network.line().station(visit.station()).tracks().get(Long.numberOfTrailingZeros(bit));
    }

    private int firstFull(int train, int from) {
        for (int index = from; index <= lastToClaim(train, from); index++) {
            if (!hasRoom(train, index)) {
                return index;
            }
        }
        return -1;
    }

    private int lastToClaim(int train, int from) {
        int index = from;
        while (index < traffic.trains.get(train).last()
                && noPlaceToCross(traffic.journey(train).visit(index))) {
            index++;
        }
        return index;
    }

    private boolean noPlaceToCross(Visit visit) {
        return visit.post()
                ? visit.leg().filter(Leg::single).isPresent()
                : Long.bitCount(visit.tracks()) == 1
                        && traffic.inputs.trackChoices.opposing(visit).contains(visit.tracks());
    }

    /** Whether the trains that fill a station each wait for room at the next, round a ring, and so for this one. */
    private boolean waitsInCircle(int train, Visit full) {
        Optional<Claim> ahead = rival(train, full);
        for (int count = 0; ahead.isPresent() && count < traffic.trains.size(); count++) {
            Claim claim = ahead.get();
            if (claim.train == train) {
                return true;
            }
            boolean waits = progress.of(claim.train).reached(claim.index, Step.Kind.STAY)
                    && claim.index < traffic.trains.get(claim.train).last();
            int next = waits ? firstFull(claim.train, claim.index + 1) : -1;
            ahead = next < 0
                    ? Optional.empty()
                    : rival(claim.train, traffic.journey(claim.train).visit(next));
        }
        return false;
    }

    /** The first train of its own direction, or else any. */
    private Optional<Claim> rival(int train, Visit visit) {
        return at(visit).stream()
                .filter(claim -> claim.train != train)
                .min(Comparator.comparing(claim -> claim.visit.facing() != visit.facing()));
    }

    private boolean fits(int train, Visit visit, long tracks) {
        List<Claim> all = new ArrayList<>(at(visit).size() + 1);
        for (Claim claim : at(visit)) {
            if (claim.train != train) {
                all.add(claim);
            }
        }
        all.add(new Claim(train, 0, visit, tracks));
        return (all.size() == 1 && Long.bitCount(tracks) > 1) || assign(all, 0, 0, 0, visit);
    }

    /** @param ours the tracks given so far to trains that face as the visit does, and go on */
    private boolean assign(List<Claim> all, int next, long given, long ours, Visit visit) {
        if (next == all.size()) {
            for (long theirs : visit.ends() ? Set.<Long>of() : traffic.inputs.trackChoices.opposing(visit)) {
                if ((theirs & ~ours) == 0
                        && (Long.bitCount(theirs) > 1 || theirs != visit.tracks())
                        && all.size() > 1) {
                    return false;
                }
            }
            return true;
        }
        Claim claim = all.get(next);
        boolean sameWay = claim.visit.facing() == visit.facing() && !claim.visit.ends();
        for (long rest = claim.tracks & ~given; rest != 0; rest &= rest - 1) {
            long track = Long.lowestOneBit(rest);
            if (assign(all, next + 1, given | track, sameWay ? ours | track : ours, visit)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasClaim(int train, int index) {
        for (Claim claim : at(traffic.journey(train).visit(index))) {
            if (claim.train == train && claim.index == index) {
                return true;
            }
        }
        return false;
    }

    private List<Claim> at(Visit visit) {
        return claims.computeIfAbsent(visit.station(), station -> new ArrayList<>());
    }
}
