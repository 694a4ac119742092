package dc1520.launcher.bench.load;

import dc1520.railway.Railway;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/**
 * The traffic that every part of a run is given: a recording of one corridor, the generated railway that repeats it,
 * and the speed.
 */
public final class Workload {
    private static final int CHANGES_PER_STATION_SECOND = 10;

    private final Extent extent;
    private final Railway railway;
    private final CorridorRecording recording;
    private final double speed;

    /** Runs the simulator for as long as the run needs, which takes seconds. */
    public Workload(Extent extent) {
        this.extent = extent;
        CompletableFuture<Railway> whole = CompletableFuture.supplyAsync(extent.shape()::railway);
        recording = new CorridorRecording(extent.shape());
        speed = recording.speedFor(CHANGES_PER_STATION_SECOND);
        recording.extendTo(
                timeAfter(extent.wholeWarmUp().plus(extent.measured()).plus(extent.backlog())));
        railway = whole.join();
    }

    Extent extent() {
        return extent;
    }

    BusyLine shape() {
        return extent.shape();
    }

    Railway railway() {
        return railway;
    }

    CorridorRecording recording() {
        return recording;
    }

    /** Railway seconds in one real second. */
    double speed() {
        return speed;
    }

    /** The railway's time when it has been played for this long at the full pace. */
    Instant timeAfter(Duration real) {
        return CorridorRecording.START.plusMillis(Math.round(real.toMillis() * speed));
    }

    /** New gateways at the start of the recording, in the order of the areas. */
    List<PlayedGateway> gateways() {
        return IntStream.range(0, shape().areas())
                .mapToObj(area -> new PlayedGateway(shape(), railway, recording, area))
                .toList();
    }
}
