package dc1520.server.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Allots station tracks to the trains of a playout, under the rule that one direction leaves the other a track. */
final class PlayoutTracks {
    /** A train that is later than this is worth moving to a quicker track. */
    private static final int LATE = 20;

    private final long[] held;
    private final long[] heldByOdd;
    private final List<List<PlayoutTrain>> holders = new ArrayList<>();

    PlayoutTracks(int stations) {
        held = new long[stations];
        heldByOdd = new long[stations];
        for (int station = 0; station < stations; station++) {
            holders.add(new ArrayList<>(0));
        }
    }

    /** The tracks that a train may take now for one of its visits. */
    long open(PlayoutTrain train, int index) {
        Traffic.Visit visit = train.indexed.visits[index];
        long free = visit.tracks() & ~held[visit.station()];
        long ours = train.journey.oddAt(index)
                ? heldByOdd[visit.station()]
                : held[visit.station()] & ~heldByOdd[visit.station()];
        long left = visit.spare() & ~ours;
        return visit.link() >= 0 && Long.bitCount(left) == 1 ? free & ~left : free;
    }

    /**
     * Whether a train that has no track for a visit must wait for one. On a ring it need not, if the trains of its direction
     * that leave it none are waiting for its own track.
     */
    boolean lacking(PlayoutTrain train, int index) {
        PlayoutTrain waiter = train;
        int wanted = index;
        for (int step = 0; step < holders.size(); step++) {
            if (wanted < 0 || waiter.tracks[wanted] != 0 || open(waiter, wanted) != 0) {
                return step > 0;
            }
            waiter = standingAhead(waiter, wanted);
            if (waiter == null || waiter == train) {
                return waiter == null;
            }
            wanted = waiter.indexed.refuge[waiter.visit + 1];
        }
        return true;
    }

    private @Nullable PlayoutTrain standingAhead(PlayoutTrain train, int index) {
        for (PlayoutTrain holder : holders.get(train.indexed.visits[index].station())) {
            if (holder.standing() && holder.at().link() >= 0 && holder.odd() == train.journey.oddAt(index)) {
                return holder;
            }
        }
        return null;
    }

    /** Keeps a track for a visit, the planned one if possible. */
    void reserve(PlayoutTrain train, int index) {
        long open = open(train, index);
        long preferred = train.indexed.visits[index].preferred();
        take(train, index, (open & preferred) != 0 ? preferred : Long.lowestOneBit(open));
    }

    void take(PlayoutTrain train, long track) {
        take(train, train.visit, track);
    }

    private void take(PlayoutTrain train, int index, long track) {
        int station = train.indexed.visits[index].station();
        train.tracks[index] = track;
        held[station] |= track;
        heldByOdd[station] |= train.journey.oddAt(index) ? track : 0;
        if (track != 0) {
            holders.get(station).add(train);
        }
    }

    void free(PlayoutTrain train) {
        int station = train.at().station();
        held[station] &= ~train.track();
        heldByOdd[station] &= ~train.track();
        holders.get(station).remove(train);
    }

    /**
     * Gives an arriving train the track that suits it best. If a train that has to wait for it anyway is on that track,
     * the two change places, as if the first had been received on the side track to begin with.
     *
     * @return the train that changed places with it, if any
     */
    @Nullable
    PlayoutTrain improve(PlayoutTrain train, int now) {
        Traffic.Visit at = train.at();
        long has = train.track();
        long wanted = wanted(train, now);
        free(train);
        long open = open(train, train.visit) | has;
        PlayoutTrain other = holder(at.station(), wanted);
        if (other == null || !givesWay(other, train, has | wanted)) {
            long others = wantedByAnother(train, now) && open != at.preferred() ? open & ~at.preferred() : open;
            take(train, (open & wanted) != 0 ? wanted : at.approach().losses().quickest(others, has));
            return null;
        }
        free(other);
        take(other, has);
        take(train, wanted);
        return other;
    }

    /** A train keeps its planned track unless it is late and another is quicker, or it is in a starting train's way. */
    private static long wanted(PlayoutTrain train, int now) {
        Traffic.Visit at = train.at();
        TrackLosses losses = at.approach().losses();
        if (wantedByAnother(train, now) && at.tracks() != at.preferred()) {
            return losses.quickest(at.tracks() & ~at.preferred(), 0);
        }
        boolean late = now + losses.in(at.preferred()) > at.due() + LATE;
        return late ? losses.quickest(at.tracks(), at.preferred()) : at.preferred();
    }

    private static boolean wantedByAnother(PlayoutTrain train, int now) {
        return train.indexed.wantedFrom[train.visit] < now + train.at().dwell();
    }

    private static boolean givesWay(PlayoutTrain holder, PlayoutTrain comer, long both) {
        Traffic.Visit at = holder.at();
        boolean suits = at.approach().movable() && (at.tracks() & comer.at().tracks() & both) == both;
        if (holder.odd() == comer.odd()) {
            return suits && holder.standing() && holder.yieldsTo(comer);
        }
        return suits && (!holder.standing() || at.link() == comer.link);
    }

    private @Nullable PlayoutTrain holder(int station, long track) {
        for (PlayoutTrain train : holders.get(station)) {
            if (train.track() == track && train.at().station() == station) {
                return train;
            }
        }
        return null;
    }
}
