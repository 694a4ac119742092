package dc1520.railway.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartsTest {
    @Test
    void stopsTheLatestFirstAndOnceEvenIfOneFails() {
        List<String> events = new ArrayList<>();
        Parts parts = new Parts(failure -> events.add(failure.getMessage()));
        parts.onClose(() -> events.add("database"));
        parts.onClose(() -> {
            throw new IOException("the broker hangs");
        });
        parts.onClose(() -> events.add("server"));

        parts.close();
        parts.close();

        assertThat(events).containsExactly("server", "the broker hangs", "database");
    }
}
