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

    /** The tracks that a train may take now. */
    long open(Traffic.Visit visit, boolean odd) {
        long free = visit.tracks() & ~held[visit.station()];
        long ours = odd ? heldByOdd[visit.station()] : held[visit.station()] & ~heldByOdd[visit.station()];
        long left = visit.spare() & ~ours;
        return visit.link() >= 0 && Long.bitCount(left) == 1 ? free & ~left : free;
    }

    /** Keeps a track for a train, its planned one if possible. */
    void reserve(PlayoutTrain train) {
        long open = open(train.at(), train.journey.odd());
        take(train, (open & train.at().preferred()) != 0 ? train.at().preferred() : Long.lowestOneBit(open));
    }

    void take(PlayoutTrain train, long track) {
        int station = train.at().station();
        train.tracks[train.visit] = track;
        held[station] |= track;
        heldByOdd[station] |= train.journey.odd() ? track : 0;
        holders.get(station).add(train);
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
        long open = open(at, train.journey.odd()) | has;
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
        if (holder.journey.odd() == comer.journey.odd()) {
            return suits && holder.standing() && holder.yieldsTo(comer);
        }
        return suits && (!holder.standing() || at.link() == comer.link);
    }

    private @Nullable PlayoutTrain holder(int station, long track) {
        for (PlayoutTrain train : holders.get(station)) {
            if (train.track() == track) {
                return train;
            }
        }
        return null;
    }
}
