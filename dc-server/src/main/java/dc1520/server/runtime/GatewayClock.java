package dc1520.server.runtime;

import static dc1520.server.core.internal.ClockSpeed.stretched;

import dc1520.server.journal.Progress;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Measures how far one station's gateway clock is ahead of the server's.
 *
 * <p>A sample is what the gateway's clock showed as it sent a report, less the server's time when the report arrived. A
 * delay on the way only ever lowers a sample. So a higher one is believed sooner than a lower one, which must keep its
 * value for seconds unless something else shows that the clock was set.
 */
final class GatewayClock {
    /** A smaller error is not corrected, since the network's delay would add more error than the correction removes. */
    private static final Duration TOLERATED = Duration.ofSeconds(2);

    private static final Duration RIGHT = Duration.ofSeconds(1);
    private static final Duration JITTER = Duration.ofMillis(500);
    private static final Duration LARGE = Duration.ofSeconds(10);
    private static final Duration STEADY_FOR = Duration.ofSeconds(5);

    /** Samples that differ from the present measurement and agree with each other. */
    private record Candidate(Duration ahead, Instant since) {}

    private Duration ahead = Duration.ZERO;
    private @Nullable UUID session;
    private Instant lastShown = Instant.EPOCH;
    private @Nullable Candidate candidate;

    GatewayClock(Optional<Progress.ClockError> inherited) {
        inherited.ifPresent(error -> {
            ahead = Duration.ofMillis(error.aheadMillis());
            session = error.session();
        });
    }

    /** Zero if the clock is right or has not been measured. */
    Duration ahead() {
        return ahead;
    }

    Optional<Progress.ClockError> save() {
        return Optional.ofNullable(session).map(id -> new Progress.ClockError(id, ahead.toMillis()));
    }

    /**
     * Takes one sample.
     *
     * @param of the session of the report
     * @param laterSession whether a later run of the gateway sent it. What was measured of the report's own is better.
     * @param speed of the railway's clock, by which every tolerance is stretched
     */
    void measure(UUID of, boolean laterSession, Instant shown, Instant arrived, double speed) {
        boolean known = of.equals(session);
        if (known && laterSession) {
            return;
        }
        Duration sample = Duration.ofMillis(shown.toEpochMilli() - arrived.toEpochMilli());
        Duration change = sample.minus(ahead);
        boolean set = !known || shown.isBefore(lastShown.minus(stretched(TOLERATED, speed)));
        session = of;
        lastShown = shown;
        if (within(sample, RIGHT, speed) || (ahead.isZero() && within(sample, TOLERATED, speed))) {
            believe(Duration.ZERO);
        } else if (!within(change, LARGE, speed) && (set || !change.isNegative())) {
            believe(sample);
        } else if (!ahead.isZero() && !change.isNegative()) {
            believe(sample);
        } else if (!ahead.isZero() && within(change, JITTER, speed)) {
            believe(ahead);
        } else if (candidate == null || !within(sample.minus(candidate.ahead()), RIGHT, speed)) {
            candidate = new Candidate(sample, arrived);
        } else if (!within(Duration.between(candidate.since(), arrived), STEADY_FOR, speed)) {
            believe(sample);
        }
    }

    /**
     * Corrects the measurement by a report that is stamped in the future, which shows that the clock is ahead by at
     * least that much.
     */
    void madeBefore(Instant stamped, Instant now, double speed) {
        Duration least = Duration.ofMillis(stamped.toEpochMilli() - now.toEpochMilli());
        if (least.minus(ahead).compareTo(stretched(LARGE, speed)) > 0) {
            believe(least);
        }
    }

    private void believe(Duration measured) {
        ahead = measured;
        candidate = null;
    }

    private static boolean within(Duration value, Duration limit, double speed) {
        return value.abs().compareTo(stretched(limit, speed)) < 0;
    }
}
