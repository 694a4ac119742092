package dc1520.launcher.bench.load;

import dc1520.railway.Railway;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The same trains for every part of a run: a recording, the railway that plays it, and how fast. */
public final class Workload {
    private static final int CHANGES_PER_STATION_SECOND = 10;

    private final Extent extent;
    private final Railway railway;
    private final Recording recording;
    private final double speed;

    /** Runs the simulator for as long as the run needs, which takes seconds. */
    public Workload(Extent extent) {
        this.extent = extent;
        CompletableFuture<Railway> whole = CompletableFuture.supplyAsync(extent.shape()::railway);
        recording = new Recording(extent.shape());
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

    Recording recording() {
        return recording;
    }

    /** Railway seconds in one real second. */
    double speed() {
        return speed;
    }

    /** The railway's time when it has been played for this long at the full pace. */
    Instant timeAfter(Duration real) {
        return Recording.START.plusMillis(Math.round(real.toMillis() * speed));
    }

    /** New gateways at the start of the recording, in the order of the areas. */
    List<PlayedGateway> gateways() {
        return IntStream.range(0, shape().areas())
                .mapToObj(area -> new PlayedGateway(shape(), railway, recording, area))
                .toList();
    }
}
