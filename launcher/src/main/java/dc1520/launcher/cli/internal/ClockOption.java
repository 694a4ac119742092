package dc1520.launcher.cli.internal;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.time.RailwayClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The clock of a part: the machine's, unless a rehearsal shifts it. */
public final class ClockOption {
    @Option(
            names = "--clock-shift",
            paramLabel = "FILE",
            hidden = true,
            description = "For rehearsals: holds the milliseconds to add to this machine's clock, and may change.")
    private @Nullable Path file;

    public RailwayClock clock() {
        return file == null ? RailwayClock.WALL : new Shifted(file);
    }

    private static final class Shifted implements RailwayClock {
        private static final long BETWEEN_READINGS = TimeUnit.MILLISECONDS.toNanos(200);

        private final Path file;
        private long millis;
        private long readNanos = System.nanoTime();

        Shifted(Path file) {
            this.file = file;
            millis = read(file)
                    .orElseThrow(() -> new BadInput(
                            new Place(file.toString(), 1), "expected a file with a whole number of milliseconds"));
        }

        @Override
        public synchronized Instant now() {
            if (System.nanoTime() - readNanos > BETWEEN_READINGS) {
                readNanos = System.nanoTime();
                millis = read(file).orElse(millis);
            }
            return Instant.now().plusMillis(millis);
        }

        private static Optional<Long> read(Path file) {
            try {
                return Optional.of(Long.parseLong(Files.readString(file).strip()));
            } catch (IOException | NumberFormatException unreadable) {
                return Optional.empty();
            }
        }
    }
}
