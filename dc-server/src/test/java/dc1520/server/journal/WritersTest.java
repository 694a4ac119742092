package dc1520.server.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WritersTest {
    private final Writers writers = new Writers();
    private final List<String> served = new CopyOnWriteArrayList<>();

    @Test
    void writersAreServedInOrderAndOneInHasteGoesAhead() throws InterruptedException {
        for (int turn = 0; turn < 4; turn++) {
            writers.awaitTurn(() -> false);
        }
        AtomicBoolean command = new AtomicBoolean();
        Thread first = queue("first", new AtomicBoolean());
        Thread second = queue("second", new AtomicBoolean());
        Thread last = queue("last", command);

        command.set(true);
        writers.hurry();
        last.join();
        writers.endTurn(true);
        writers.endTurn(true);
        first.join();
        assertThat(served).containsExactly("last", "first");
        writers.endTurn(true);
        second.join();
        assertThat(served).containsExactly("last", "first", "second");
    }

    private Thread queue(String name, AtomicBoolean inHaste) {
        Thread writer = new Thread(() -> {
            try {
                writers.awaitTurn(inHaste::get);
                served.add(name);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        });
        writer.start();
        while (writer.isAlive() && writer.getState() != Thread.State.WAITING) {
            Thread.yield();
        }
        return writer;
    }
}
