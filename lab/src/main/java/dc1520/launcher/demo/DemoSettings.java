package dc1520.launcher.demo;

import dc1520.railway.id.StationId;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * How a demo runs.
 *
 * @param data by default a folder for this line under {@code data}
 * @param port 0 picks a free one
 * @param history how much is simulated before a first start
 * @param start the railway time of a first start; by default now, or the nearest time with trains
 * @param apart stations that get a gateway of their own, which can then be stopped alone
 * @param progress hears what is being done, in sentences
 * @param freight how many unscheduled freight trains the yards add in a day
 */
public record DemoSettings(
        Path line,
        Optional<Path> data,
        int port,
        double speed,
        Duration history,
        Optional<Instant> start,
        Set<StationId> apart,
        Consumer<String> progress,
        int freight) {

    /** Without unscheduled freight. */
    public DemoSettings(
            Path line,
            Optional<Path> data,
            int port,
            double speed,
            Duration history,
            Optional<Instant> start,
            Set<StationId> apart,
            Consumer<String> progress) {
        this(line, data, port, speed, history, start, apart, progress, 0);
    }

    /** A silent demo at real speed on a free port, with no history. */
    public static DemoSettings of(Path line, Path data) {
        return new DemoSettings(
                line, Optional.of(data), 0, 1, Duration.ZERO, Optional.empty(), Set.of(), sentence -> {});
    }

    public DemoSettings startingAt(Instant instant, Duration simulatedBefore) {
        return new DemoSettings(
                line, data, port, speed, simulatedBefore, Optional.of(instant), apart, progress, freight);
    }

    public DemoSettings withOwnGateway(StationId... stations) {
        return new DemoSettings(line, data, port, speed, history, start, Set.of(stations), progress, freight);
    }

    public DemoSettings withFreight(int perDay) {
        return new DemoSettings(line, data, port, speed, history, start, apart, progress, perDay);
    }
}
