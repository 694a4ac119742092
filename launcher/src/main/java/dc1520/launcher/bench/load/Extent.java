package dc1520.launcher.bench.load;

import java.time.Duration;

/**
 * How large a run is. Times are real ones, at the recording's pace.
 *
 * @param warmUp the server's, which has much more code to compile than the relay
 * @param backlog how much more of the recording is then given all at once
 */
public record Extent(
        int corridors, int areaStations, Duration relayWarmUp, Duration warmUp, Duration measured, Duration backlog) {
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
                ? new Extent(
                        corridors,
                        AREA_STATIONS,
                        Duration.ofSeconds(15),
                        Duration.ofSeconds(35),
                        Duration.ofSeconds(8),
                        Duration.ofSeconds(8))
                : new Extent(
                        corridors,
                        AREA_STATIONS,
                        Duration.ofSeconds(45),
                        Duration.ofSeconds(75),
                        Duration.ofSeconds(60),
                        Duration.ofSeconds(30));
    }

    BusyLine shape() {
        return new BusyLine(corridors, areaStations);
    }

    /** Every area has one at least. */
    int screens() {
        return Math.max(shape().areas(), shape().stations() / STATIONS_TO_A_SCREEN);
    }
}
