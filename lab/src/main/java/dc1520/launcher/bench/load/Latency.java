package dc1520.launcher.bench.load;

import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** A distribution of times, in milliseconds. */
record Latency(long samples, double median, double p90, double p99, double p999, double max) {

    /** Collects them from any thread. */
    static final class Samples {
        private final Histogram micros = new Histogram(3);

        synchronized void addNanos(long nanos) {
            micros.recordValue(Math.max(0, TimeUnit.NANOSECONDS.toMicros(nanos)));
        }

        synchronized Latency summary() {
            return new Latency(micros.getTotalCount(), at(50), at(90), at(99), at(99.9), at(100));
        }

        private double at(double percentile) {
            return Math.round(micros.getValueAtPercentile(percentile) / 10.0) / 100.0;
        }
    }
}
