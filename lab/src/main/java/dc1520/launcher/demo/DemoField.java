package dc1520.launcher.demo;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.FieldState;
import dc1520.field.LiveField;
import dc1520.launcher.demo.internal.DemoFreight;
import dc1520.railway.Railway;
import dc1520.railway.problem.CannotRun;
import dc1520.server.journal.Archive;
import dc1520.server.journal.DayPlans;
import dc1520.server.store.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The demo's field, running live. It is saved as it goes, so that the next start resumes where this one stopped. */
final class DemoField implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DemoField.class);
    static final String FILE = "field.json";
    private static final long SAVE_SECONDS = 5;

    final LiveField live;

    private final DemoFolder folder;
    private final ScheduledExecutorService saver =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "field-saver"));

    /** The field takes its plans from the centre's store, so both run the same trains after an import. */
    DemoField(Field field, DayPlans plans, DemoFolder folder, double speed) {
        this.folder = folder;
        live = LiveField.start(field, LiveField.Settings.loopback(speed, plans::workable));
        saver.scheduleWithFixedDelay(this::save, SAVE_SECONDS, SAVE_SECONDS, TimeUnit.SECONDS);
    }

    /** Simulates the hours before a first start into the journal, and gives the field as they leave it. */
    static Field prepare(Railway railway, DemoSettings settings, Database database, DemoFolder folder)
            throws IOException {
        Instant opening =
                settings.start().orElseGet(() -> OpeningTime.choose(railway, Instant.now(), settings.progress()));
        settings.progress().accept("Simulating " + settings.history().toMinutes() + " minutes of history...");
        Field field =
                LeadIn.simulate(new DemoFreight(railway, settings.freight()), database, opening, settings.history());
        folder.write(FILE, field.save());
        folder.markPrepared();
        return field;
    }

    /**
     * After a kill the journal is a few seconds ahead of the last save, and time must not run backward. Simulated trains
     * cannot be moved onto other track, so after such a change the field goes on without them.
     */
    static Field resume(Railway railway, Database database, DemoFolder folder, Consumer<String> say)
            throws IOException {
        Path file = folder.path().resolve(FILE);
        FieldState state = DemoFolder.read(file, FieldState.class)
                .orElseThrow(() -> new CannotRun(
                        file + " is missing. Restore it, or start afresh in another folder with --data."));
        Instant now = new Archive(database).end().filter(state.time()::isBefore).orElse(state.time());
        if (!state.fits(railway)) {
            say.accept("The track has changed, so the simulated field starts empty. Trains due from now on will run.");
            return Field.create(railway, now, FieldOptions.UNTROUBLED);
        }
        Field field = Field.restore(railway, state);
        field.advanceTo(now);
        return field;
    }

    @Override
    public void close() {
        saver.shutdown();
        live.close();
        save();
    }

    private synchronized void save() {
        try {
            folder.write(FILE, live.save());
        } catch (IOException | RuntimeException failure) {
            LOG.error("The simulated field was not saved", failure);
        }
    }
}
