package dc1520.server.journal.internal.replay;

import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.server.journal.internal.format.FormatVersion;
import dc1520.server.journal.internal.format.InputCodec;
import dc1520.server.journal.internal.format.TimedInput;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads an area's stored inputs in order. */
public record InputReader(Database database, InputCodec codec) {
    /** Hands out the inputs after a batch until one is later than the instant, and gives that one. */
    public Optional<TimedInput> read(
            AreaId area,
            long batch,
            Instant until,
            BiConsumer<Long, TimedInput> take,
            BiConsumer<Long, RuntimeException> unreadable) {
        List<TimedInput> later = new ArrayList<>();
        database.transaction(() -> database.sql("""
                        select number, version, inputs from journal_batch
                        where area = :area and number > :batch and number <= coalesce(
                            (select number from journal_batch where area = :area and last_at > :at order by last_at, number limit 1),
                            (select batches from area where id = :area))
                        order by number""")
                .params(Map.of("area", area.name(), "batch", batch, "at", Database.timestamp(until)))
                .query(row -> {
                    if (row.getInt("version") > FormatVersion.BATCH) {
                        throw new CannotRun("the journal of area " + area + " was written by a later release");
                    }
                    long number = row.getLong("number");
                    row.getString("inputs")
                            .lines()
                            .takeWhile(line -> later.isEmpty())
                            .forEach(line -> parse(line, cause -> unreadable.accept(number, cause))
                                    .ifPresent(timed -> {
                                        if (timed.at().isAfter(until)) {
                                            later.add(timed);
                                        } else {
                                            take.accept(number, timed);
                                        }
                                    }));
                }));
        return later.stream().findFirst();
    }

    private Optional<TimedInput> parse(String line, Consumer<RuntimeException> unreadable) {
        try {
            return Optional.of(codec.read(line));
        } catch (RuntimeException cause) {
            unreadable.accept(cause);
            return Optional.empty();
        }
    }
}
