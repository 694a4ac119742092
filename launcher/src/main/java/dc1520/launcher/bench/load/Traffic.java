package dc1520.launcher.bench.load;

import dc1520.railway.Railway;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The same trains for every run: a recording, the railway that plays it, and how fast. */
record Traffic(BusyLine shape, Railway railway, Recording recording, double speed) {
    static final int CHANGES_PER_STATION_SECOND = 10;

    /** Records enough for so much real time. */
    static Traffic record(BusyLine shape, Duration lasting) {
        CompletableFuture<Railway> railway = CompletableFuture.supplyAsync(shape::railway);
        Recording recording = new Recording(shape);
        double speed = recording.speedFor(CHANGES_PER_STATION_SECOND);
        Traffic traffic = new Traffic(shape, railway.join(), recording, speed);
        recording.extendTo(traffic.timeAfter(lasting));
        return traffic;
    }

    /** The railway's time when it has been played for this long. */
    Instant timeAfter(Duration real) {
        return Recording.START.plusMillis(Math.round(real.toMillis() * speed));
    }

    /** New gateways at the start of the recording, in the order of the areas. */
    List<PlayedGateway> gateways() {
        return IntStream.range(0, shape.areas())
                .mapToObj(area -> new PlayedGateway(shape, railway, recording, area))
                .toList();
    }
}
