package dc1520.launcher.bench.load;

import dc1520.launcher.embedded.Loopback;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.netty.http.client.HttpClient;
import reactor.netty.http.client.WebsocketClientSpec;

/**
 * Connects screens by real WebSockets, spread evenly over the areas, and times each change from when it was due to be
 * sent.
 */
final class TimedScreens implements AutoCloseable {
    private static final int LONGEST_MESSAGE = 64 << 20;

    private final List<List<AwaitedChanges>> byArea = new ArrayList<>();
    private final Latency.Samples latencies = new Latency.Samples();
    private final Disposable.Composite sockets = Disposables.composite();

    /** Returns when all are connected. Takes the token of each area's dispatcher, which the relay ignores. */
    TimedScreens(Line line, int screens, int port, List<String> tokens) {
        line.areas().forEach(area -> byArea.add(new ArrayList<>()));
        AtomicInteger connected = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        for (int screen = 0; screen < screens; screen++) {
            int area = screen % byArea.size();
            AwaitedChanges awaited = new AwaitedChanges(latencies::addNanos);
            byArea.get(area).add(awaited);
            sockets.add(HttpClient.newConnection()
                    .headers(headers -> headers.set("Authorization", "Bearer " + tokens.get(area)))
                    .websocket(WebsocketClientSpec.builder()
                            .maxFramePayloadLength(LONGEST_MESSAGE)
                            .build())
                    .uri("ws://" + Loopback.HOST + ":" + port + "/api/v1/stream?area="
                            + line.areas().get(area).id())
                    .handle((in, out) -> {
                        connected.incrementAndGet();
                        return in.aggregateFrames().receive().asString(StandardCharsets.ISO_8859_1);
                    })
                    .subscribe(message -> awaited.received(message, System.nanoTime()), failure::set));
        }
        BoundedWait.require("its screens to connect", () -> connected.get() == screens || failure.get() != null);
        if (failure.get() != null) {
            close();
            throw new CannotRun("a screen of the benchmark could not connect: " + failure.get());
        }
    }

    /** Changes that are not counted, as during a warm-up, give no latency and are never missing. */
    ReportGenerator.Expectation expecting(boolean counted) {
        return (partition, change, dueNanos) -> {
            String text = AwaitedChanges.text(change);
            byArea.get(partition).forEach(screen -> screen.expect(text, dueNanos, counted));
        };
    }

    /** Waits a while for what is on its way, gives up, and counts each change once for each screen that has not got it. */
    long missing() {
        BoundedWait.until(Duration.ofSeconds(4), () -> screens().noneMatch(AwaitedChanges::waiting));
        long now = System.nanoTime();
        screens().forEach(screen -> screen.giveUp(now));
        return screens().mapToLong(AwaitedChanges::missing).sum();
    }

    Latency latency() {
        return latencies.summary();
    }

    @Override
    public void close() {
        sockets.dispose();
    }

    private Stream<AwaitedChanges> screens() {
        return byArea.stream().flatMap(List::stream);
    }
}
