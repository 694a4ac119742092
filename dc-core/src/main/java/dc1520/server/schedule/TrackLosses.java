package dc1520.server.schedule;

/** The seconds that one train loses at one station on each track, by slowing for the turnouts into and out of it. */
public final class TrackLosses {
    public static final TrackLosses NONE = new TrackLosses(new int[0], new int[0]);

    private final int[] in;
    private final int[] out;

    /** Both are by the track's place in its station. */
    public TrackLosses(int[] in, int[] out) {
        this.in = in.clone();
        this.out = out.clone();
    }

    public int in(long track) {
        return at(in, track);
    }

    public int out(long track) {
        return at(out, track);
    }

    /** The one of some tracks that loses least, with a tie going to the favoured one; 0 if there are none. */
    long quickest(long tracks, long favoured) {
        long best = (tracks & favoured) != 0 ? favoured : Long.lowestOneBit(tracks);
        for (long rest = tracks; rest != 0; rest &= rest - 1) {
            long track = Long.lowestOneBit(rest);
            best = in(track) + out(track) < in(best) + out(best) ? track : best;
        }
        return best;
    }

    private static int at(int[] seconds, long track) {
        int place = Long.numberOfTrailingZeros(track);
        return place < seconds.length ? seconds[place] : 0;
    }
}
