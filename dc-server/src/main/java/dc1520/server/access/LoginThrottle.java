package dc1520.server.access;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Slows the guessing of passwords. Failures count for each login from each address, so a guesser cannot lock a
 * dispatcher out from elsewhere, and for each address, so that trying many logins gains nothing.
 */
final class LoginThrottle {
    private static final int FREE_FOR_LOGIN = 5;
    private static final int FREE_FOR_ADDRESS = 50;
    private static final int REMEMBERED = 10_000;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration FORGOTTEN_AFTER = Duration.ofMinutes(15);

    private record Failures(int count, long lastNanos) {}

    private final LongSupplier nanos;
    private final Map<List<String>, Failures> failures = new LinkedHashMap<>();

    LoginThrottle(LongSupplier nanos) {
        this.nanos = nanos;
    }

    /** How long this caller must still wait, if at all. */
    synchronized Optional<Duration> waitFor(String login, String address) {
        return Stream.of(
                        remaining(List.of(address, login), FREE_FOR_LOGIN),
                        remaining(List.of(address), FREE_FOR_ADDRESS))
                .filter(wait -> wait.compareTo(Duration.ZERO) > 0)
                .max(Comparator.naturalOrder());
    }

    synchronized void failed(String login, String address) {
        for (List<String> key : List.of(List.of(address, login), List.of(address))) {
            Failures before = failures.remove(key);
            boolean recent = before != null && nanos.getAsLong() - before.lastNanos() < FORGOTTEN_AFTER.toNanos();
            failures.put(key, new Failures(before != null && recent ? before.count() + 1 : 1, nanos.getAsLong()));
        }
        while (failures.size() > REMEMBERED) {
            failures.remove(failures.keySet().iterator().next());
        }
    }

    synchronized void succeeded(String login, String address) {
        failures.remove(List.of(address, login));
    }

    private Duration remaining(List<String> key, int free) {
        Failures past = failures.get(key);
        if (past == null || past.count() < free) {
            return Duration.ZERO;
        }
        long seconds = Math.min(2L << Math.min(past.count() - free, 20), LONGEST_WAIT.toSeconds());
        return Duration.ofSeconds(seconds).minusNanos(nanos.getAsLong() - past.lastNanos());
    }
}
