package dc1520.server.link.internal;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells how long ago Kafka stamped a record, without assuming that its clock agrees with this machine's. */
public final class BrokerClock {
    private volatile @Nullable Long aheadMillis;

    /**
     * Measures the broker's clock from its timestamp on a record that this machine sent and had acknowledged at these
     * times.
     */
    void stamped(long stamp, long sentMillis, long answeredMillis) {
        aheadMillis = stamp - Math.max(sentMillis, Math.min(stamp, answeredMillis));
    }

    /** Empty until Kafka has stamped a record of this server's. */
    public Optional<Duration> since(long stamp, long nowMillis) {
        return Optional.ofNullable(aheadMillis).map(ahead -> Duration.ofMillis(Math.max(0, nowMillis + ahead - stamp)));
    }
}
