package dc1520.server.schedule;

/** Which station tracks are held, under the rule that one direction leaves the other a track. */
final class Yards {
    private final long[] held;
    private final long[] heldByOdd;

    Yards(int stations) {
        held = new long[stations];
        heldByOdd = new long[stations];
    }

    /** A track that the train may take, its planned one if possible, or 0. */
    long offer(Traffic.Visit visit, boolean odd) {
        long free = visit.tracks() & ~held[visit.station()];
        long ours = odd ? heldByOdd[visit.station()] : held[visit.station()] & ~heldByOdd[visit.station()];
        long left = visit.spare() & ~ours;
        if (visit.link() >= 0 && Long.bitCount(left) == 1) {
            free &= ~left;
        }
        return (free & visit.preferred()) != 0 ? visit.preferred() : Long.lowestOneBit(free);
    }

    void take(int station, long track, boolean odd) {
        held[station] |= track;
        heldByOdd[station] |= odd ? track : 0;
    }

    void free(int station, long track) {
        held[station] &= ~track;
        heldByOdd[station] &= ~track;
    }
}
