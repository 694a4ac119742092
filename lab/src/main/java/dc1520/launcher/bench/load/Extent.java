package dc1520.launcher.bench.load;

import static java.time.Duration.ofSeconds;

import java.time.Duration;

/**
 * The size of a load run, and how long each of its phases lasts in real time.
 *
 * @param gentle the server's first warm-up, at a part of the pace, which leaves its compiler some processor time
 * @param warmUp the second, at the full pace
 * @param backlog how much more of the recording is given all at once after the measured time
 */
public record Extent(
        int corridors, int areaStations, Duration gentle, Duration warmUp, Duration measured, Duration backlog) {
    /** How many times slower the gentle pace is. */
    static final int GENTLER = 3;

    public static final int WHOLE_RAILWAY = 1000;

    /** The most that a line file may have. */
    public static final int MOST_STATIONS = 2000;

    private static final int AREA_STATIONS = 25;
    private static final int STATIONS_TO_A_SCREEN = 10;

    /** The number of stations must be a multiple of this. */
    public static final int CORRIDOR_STATIONS = 2 * AREA_STATIONS;

    public static Extent of(int stations, boolean quick) {
        int corridors = stations / CORRIDOR_STATIONS;
        return quick
                ? new Extent(corridors, AREA_STATIONS, ofSeconds(24), ofSeconds(6), ofSeconds(6), ofSeconds(5))
                : new Extent(corridors, AREA_STATIONS, ofSeconds(150), ofSeconds(15), ofSeconds(30), ofSeconds(20));
    }

    /** How long the trains of both warm-ups take at the full pace, at which the relay gets them. */
    Duration wholeWarmUp() {
        return gentle.dividedBy(GENTLER).plus(warmUp);
    }

    BusyLine shape() {
        return new BusyLine(corridors, areaStations);
    }

    /** Every area has one at least. */
    int screens() {
        return Math.max(shape().areas(), shape().stations() / STATIONS_TO_A_SCREEN);
    }
}
