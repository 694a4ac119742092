package dc1520.server.journal.internal.replay;

import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Json;
import dc1520.server.core.Input;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.journal.internal.format.SnapshotCodec;
import dc1520.server.store.Database;
import java.io.UncheckedIOException;
import java.util.Optional;
import tools.jackson.core.JacksonException;

/** Finds the version of the rules under which a batch was written, for a replay that has no snapshot to start from. */
record RulesVersionFinder(Database database, AreaId area) {
    private static final int SNAPSHOTS_TRIED = 20;

    private record Stored(long number, long epoch) {}

    /**
     * The rules last as long as an epoch, whose first input is a take-over that names them. If retention has removed
     * that input, or the epoch is a simulated history without one, any snapshot of the epoch names them too.
     */
    int after(long batch) {
        Optional<Stored> next = database.sql(
                        "select number, epoch from journal_batch where area = ? and number > ? order by number limit 1")
                .params(area.name(), batch)
                .query(Stored.class)
                .optional();
        if (next.isEmpty()) {
            return RuleChange.CURRENT_VERSION;
        }
        long first = firstOfEpoch(next.get());
        return ofTakeOver(first).or(() -> ofSnapshot(first, next.get().epoch())).orElse(RuleChange.FIRST_VERSION);
    }

    /** Epochs rise with the batches and have no index, and one may hold millions of them. */
    private long firstOfEpoch(Stored known) {
        long before = 0;
        long within = known.number();
        while (within - before > 1) {
            long middle = (before + within) / 2;
            if (database.sql("select exists (select from journal_batch where area = ? and number = ? and epoch = ?)")
                    .params(area.name(), middle, known.epoch())
                    .query(Boolean.class)
                    .single()) {
                within = middle;
            } else {
                before = middle;
            }
        }
        return within;
    }

    private Optional<Integer> ofTakeOver(long batch) {
        String line = database.sql(
                        "select split_part(inputs, e'\\n', 1) from journal_batch where area = ? and number = ?")
                .params(area.name(), batch)
                .query(String.class)
                .single();
        try {
            return Optional.of(Json.MAPPER.readValue(line.substring(line.indexOf(' ') + 1), Input.TakeOver.class))
                    .map(Input.TakeOver::rules);
        } catch (JacksonException anotherInput) {
            return Optional.empty();
        }
    }

    private Optional<Integer> ofSnapshot(long first, long epoch) {
        return database
                .sql("""
                        select state from (select * from snapshot where area = ? and batch >= ? order by batch limit ?) s
                        join journal_batch b on b.area = s.area and b.number = s.batch where b.epoch = ?""")
                .params(area.name(), first, SNAPSHOTS_TRIED, epoch)
                .query((row, index) -> ofSnapshot(row.getBytes("state")))
                .list()
                .stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Integer> ofSnapshot(byte[] state) {
        try {
            return Optional.ofNullable(SnapshotCodec.unpack(state).desk()).map(desk -> desk.rules());
        } catch (UncheckedIOException | JacksonException damaged) {
            return Optional.empty();
        }
    }
}
