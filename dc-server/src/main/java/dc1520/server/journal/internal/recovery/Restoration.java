package dc1520.server.journal.internal.recovery;

import dc1520.server.core.Phrase;
import dc1520.server.store.Database;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;

/**
 * A restore from a backup that no server has acted on yet.
 *
 * @param taken when the backup was taken
 * @param at when it was restored
 */
public record Restoration(Instant taken, Instant at) {
    /** Removes the database's records of such restores, and gives the latest. */
    public static Optional<Restoration> takeLatest(Database database) {
        return database
                .sql("delete from restoration returning taken, at")
                .query((row, index) -> new Restoration(Database.instant(row, "taken"), Database.instant(row, "at")))
                .list()
                .stream()
                .max(Comparator.comparing(Restoration::at));
    }

    public Phrase note() {
        return Phrase.of("system.restored", "taken", taken.truncatedTo(ChronoUnit.SECONDS));
    }
}
