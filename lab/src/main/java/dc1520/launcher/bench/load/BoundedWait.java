package dc1520.launcher.bench.load;

import dc1520.railway.problem.CannotRun;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Bounds each wait of a run, so that it ends by itself whatever the measured part does. */
final class BoundedWait {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

    private BoundedWait() {}

    /** Whether the condition came to hold in this time. */
    static boolean until(Duration limit, BooleanSupplier condition) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
        return true;
    }

    static void require(String what, BooleanSupplier condition) {
        Duration limit = Duration.ofMinutes(2);
        if (!until(limit, condition)) {
            throw new CannotRun("the benchmark waited " + limit.toMinutes() + " minutes for " + what);
        }
    }
}
