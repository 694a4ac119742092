package dc1520.server.journal;

import dc1520.server.journal.internal.format.ChainLink;
import dc1520.server.journal.internal.format.NoteSeries;
import dc1520.server.journal.internal.query.ChainReader;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Recomputes each area's hash chain, to find rows that were altered, added or removed. */
public final class ChainCheck {
    /** What was found in one area. Keeping its last hash elsewhere guards against a rewrite of the whole chain. */
    public record Result(String area, long batches, long notes, String hash, List<String> faults, Optional<Cut> cut) {
        public Result(String area, long batches, long notes, String hash, List<String> faults) {
            this(area, batches, notes, hash, faults, Optional.empty());
        }
    }

    /**
     * The last removal of old batches by retention.
     *
     * @param batch the first that was kept
     * @param previous the hash of the one before it
     * @param horizon everything from this instant on was kept
     * @param at when it was done
     */
    public record Cut(long batch, String previous, Instant horizon, int days, Instant at) {}

    private record Head(String id, long batches, String hash) {}

    private final Database database;

    public ChainCheck(Database database) {
        this.database = database;
    }

    /** It may run beside a live server: it sees the journal as of one instant. */
    public List<Result> run() {
        List<Result> results = new ArrayList<>();
        database.transaction(() -> {
            database.sql("set transaction isolation level repeatable read, read only")
                    .update();
            // Taken before the first query, so that no partition is dropped between the instant seen and the reading.
            database.sql("lock table area, journal_batch, journal_note in access share mode")
                    .update();
            database.sql("""
                            select id, coalesce(batches, 0) batches, coalesce(hash, '') hash
                            from area full join (select distinct area id from journal_batch) written using (id)
                            order by id""").query(Head.class).list().forEach(head -> results.add(check(head)));
        });
        return results;
    }

    private Result check(Head head) {
        List<String> faults = new ArrayList<>();
        Optional<Cut> cut = lastCut(head.id());
        cut.filter(made -> !allowed(head.id(), made))
                .ifPresent(made -> faults.add(
                        "the batches before " + made.batch() + " were removed, and no retention allowed it"));
        String hash = cut.map(Cut::previous).orElse(ChainLink.ORIGIN);
        long number = cut.map(Cut::batch).orElse(1L) - 1;
        long notes = 0;
        long rows = 0;
        long batches = 0;
        ChainReader chain = new ChainReader(database, head.id());
        for (List<ChainReader.StoredLink> page = chain.after(number); !page.isEmpty(); page = chain.after(number)) {
            for (ChainReader.StoredLink stored : page) {
                ChainLink link = stored.link();
                if (link.number() != number + 1) {
                    faults.add(missing(number + 1, link.number() - 1));
                } else if (!link.hashAfter(hash).equals(stored.hash())) {
                    faults.add("batch " + link.number() + " (" + link.firstAt()
                            + ") or one of its notes was altered, added or removed");
                }
                number = link.number();
                hash = stored.hash();
                rows += link.notes().size();
                notes += link.notes().stream()
                        .mapToLong(row -> NoteSeries.count(row.body()))
                        .sum();
                batches++;
            }
        }
        if (number < head.batches()) {
            faults.add(missing(number + 1, head.batches()));
        } else if (number > head.batches() || !hash.equals(head.hash())) {
            faults.add("the chain does not end where the area's last commit left it");
        }
        long strays = count("journal_batch", head.id()) - batches;
        if (strays != 0) {
            faults.add(strays + " batches are doubled or lie before the start of the chain");
        }
        long allRows = count("journal_note", head.id());
        if (allRows != rows) {
            faults.add((allRows - rows) + " rows of notes belong to no batch");
        }
        return new Result(head.id(), number, notes, hash, faults, cut);
    }

    private long count(String table, String area) {
        return database.sql("select count(*) from " + table + " where area = ?")
                .param(area)
                .query(Long.class)
                .single();
    }

    private Optional<Cut> lastCut(String area) {
        return database.sql("select * from journal_cut where area = ? order by horizon desc limit 1")
                .param(area)
                .query((row, index) -> new Cut(
                        row.getLong("batch"),
                        row.getString("previous"),
                        Database.instant(row, "horizon"),
                        row.getInt("days"),
                        Database.instant(row, "at")))
                .optional();
    }

    /**
     * A cut is allowed if its retention had been set, its horizon is that many days old, and the first batch kept is
     * older.
     */
    private boolean allowed(String area, Cut cut) {
        Instant latest = new Archive(database).end().filter(cut.at()::isAfter).orElse(cut.at());
        return !cut.horizon().isAfter(latest.minus(Duration.ofDays(cut.days())))
                && database.sql("""
                                select exists (select from retention where days = :days and at <= :at)
                                    and not exists (select from journal_batch
                                        where area = :area and number = :batch and number > 1 and last_at >= :horizon)""")
                        .params(Map.of(
                                "days",
                                cut.days(),
                                "at",
                                Database.timestamp(cut.at()),
                                "area",
                                area,
                                "batch",
                                cut.batch(),
                                "horizon",
                                Database.timestamp(cut.horizon())))
                        .query(Boolean.class)
                        .single();
    }

    private static String missing(long first, long last) {
        return first == last ? "batch " + first + " is missing" : "batches " + first + " to " + last + " are missing";
    }
}
