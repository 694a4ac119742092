package dc1520.railway.running;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Keeps what a program has started, in order to close it. Closing stops the latest first, and goes on past a part that
 * fails to stop.
 */
public final class Parts implements AutoCloseable {
    private final Deque<AutoCloseable> latestFirst = new ArrayDeque<>();
    private final Consumer<Exception> onFailure;

    public Parts(Consumer<Exception> onFailure) {
        this.onFailure = onFailure;
    }

    public synchronized <T extends AutoCloseable> T keep(T part) {
        latestFirst.push(part);
        return part;
    }

    public void onClose(AutoCloseable step) {
        keep(step);
    }

    /** A second caller, such as a shutdown hook, waits until the first has finished. */
    @Override
    public synchronized void close() {
        while (!latestFirst.isEmpty()) {
            try {
                latestFirst.pop().close();
            } catch (Exception failure) {
                onFailure.accept(failure);
            }
        }
    }
}
