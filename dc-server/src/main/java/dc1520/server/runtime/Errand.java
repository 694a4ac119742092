package dc1520.server.runtime;

import java.util.Objects;

/** When the request that a thread works on was picked up, so that an input which comes of it is never given late. */
public final class Errand {
    private static final ThreadLocal<Long> BEGUN = new ThreadLocal<>();

    private Errand() {}

    /** The same work, dated now, however long it then waits for a thread. */
    public static Runnable dated(Runnable work) {
        long begun = System.nanoTime();
        return () -> {
            BEGUN.set(begun);
            try {
                work.run();
            } finally {
                BEGUN.remove();
            }
        };
    }

    /** Work that is not a request begins now. */
    static long begunNanos() {
        return Objects.requireNonNullElseGet(BEGUN.get(), System::nanoTime);
    }
}
