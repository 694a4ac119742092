package dc1520.server.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which train has which station track, under the rule that one direction leaves the other a track. */
final class Yards {
    /** A train that is later than this is worth moving to a quicker track. */
    private static final int LATE = 20;

    private final long[] held;
    private final long[] heldByOdd;
    private final List<List<Runner>> holders = new ArrayList<>();

    Yards(int stations) {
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
    void reserve(Runner runner) {
        long open = open(runner.at(), runner.journey.odd());
        take(runner, (open & runner.at().preferred()) != 0 ? runner.at().preferred() : Long.lowestOneBit(open));
    }

    void take(Runner runner, long track) {
        int station = runner.at().station();
        runner.tracks[runner.visit] = track;
        held[station] |= track;
        heldByOdd[station] |= runner.journey.odd() ? track : 0;
        holders.get(station).add(runner);
    }

    void free(Runner runner) {
        int station = runner.at().station();
        held[station] &= ~runner.track();
        heldByOdd[station] &= ~runner.track();
        holders.get(station).remove(runner);
    }

    /**
     * Gives an arriving train the track that suits it best. If a train that has to wait for it anyway is on that track,
     * the two change places, as if the first had been received on the side track to begin with.
     *
     * @return the train that changed places with it, if any
     */
    @Nullable
    Runner improve(Runner runner, int now) {
        Traffic.Visit at = runner.at();
        long has = runner.track();
        long wanted = wanted(runner, now);
        free(runner);
        long open = open(at, runner.journey.odd()) | has;
        Runner other = holder(at.station(), wanted);
        if (other == null || !givesWay(other, runner, has | wanted)) {
            long others = wantedByAnother(runner, now) && open != at.preferred() ? open & ~at.preferred() : open;
            take(runner, (open & wanted) != 0 ? wanted : at.approach().losses().quickest(others, has));
            return null;
        }
        free(other);
        take(other, has);
        take(runner, wanted);
        return other;
    }

    /** A train keeps its planned track unless it is late and another is quicker, or it is in a starting train's way. */
    private static long wanted(Runner runner, int now) {
        Traffic.Visit at = runner.at();
        TrackLosses losses = at.approach().losses();
        if (wantedByAnother(runner, now) && at.tracks() != at.preferred()) {
            return losses.quickest(at.tracks() & ~at.preferred(), 0);
        }
        boolean late = now + losses.in(at.preferred()) > at.due() + LATE;
        return late ? losses.quickest(at.tracks(), at.preferred()) : at.preferred();
    }

    private static boolean wantedByAnother(Runner runner, int now) {
        return runner.itinerary.wantedFrom[runner.visit] < now + runner.at().dwell();
    }

    private static boolean givesWay(Runner holder, Runner comer, long both) {
        Traffic.Visit at = holder.at();
        boolean suits = at.approach().movable() && (at.tracks() & comer.at().tracks() & both) == both;
        if (holder.journey.odd() == comer.journey.odd()) {
            return suits && holder.standing() && holder.yieldsTo(comer);
        }
        return suits && (!holder.standing() || at.link() == comer.link);
    }

    private @Nullable Runner holder(int station, long track) {
        for (Runner runner : holders.get(station)) {
            if (runner.track() == track) {
                return runner;
            }
        }
        return null;
    }
}
