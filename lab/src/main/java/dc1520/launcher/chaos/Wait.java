package dc1520.launcher.chaos;

import dc1520.railway.problem.CannotRun;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waiting in real time. An interrupt ends the run. */
final class Wait {
    /** For a part to start, or the system to recover. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

    private Wait() {}

    /** Tells whether the condition came true in time. */
    static boolean until(Duration patience, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > patience.toNanos()) {
                return false;
            }
            pass(BETWEEN_LOOKS);
        }
        return true;
    }

    static void pass(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CannotRun("the run was stopped.", interrupted);
        }
    }
}
