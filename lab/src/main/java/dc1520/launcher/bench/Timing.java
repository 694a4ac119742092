package dc1520.launcher.bench;

import java.time.Duration;
import java.util.List;

/** Repeated measurements of one thing, in milliseconds. */
record Timing(int samples, long median, long max) {
    static Timing of(List<Duration> taken) {
        List<Long> millis = taken.stream().map(Duration::toMillis).sorted().toList();
        return new Timing(millis.size(), millis.get(millis.size() / 2), millis.get(millis.size() - 1));
    }
}
