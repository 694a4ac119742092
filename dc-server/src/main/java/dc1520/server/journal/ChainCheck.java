package dc1520.server.journal;

import dc1520.server.store.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Recomputes each area's hash chain, to find rows that were altered, added or removed. */
public final class ChainCheck {
    private static final int BATCHES_AT_ONCE = 500;

    /** What was found in one area. Keeping its last hash elsewhere guards against a rewrite of the whole chain. */
    public record Result(String area, long batches, long notes, String hash, List<String> faults) {}

    private record Head(String id, long batches, String hash) {}

    private record Stored(ChainLink link, String hash) {}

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
            database.sql("""
                            select id, coalesce(batches, 0) batches, coalesce(hash, '') hash
                            from area full join (select distinct area id from journal_batch) written using (id)
                            order by id""").query(Head.class).list().forEach(head -> results.add(check(head)));
        });
        return results;
    }

    private Result check(Head head) {
        List<String> faults = new ArrayList<>();
        String hash = ChainLink.ORIGIN;
        long number = 0;
        long notes = 0;
        for (List<Stored> page = after(head.id(), 0); !page.isEmpty(); page = after(head.id(), number)) {
            for (Stored stored : page) {
                ChainLink link = stored.link();
                if (link.number() != number + 1) {
                    faults.add(missing(number + 1, link.number() - 1));
                } else if (!link.hashAfter(hash).equals(stored.hash())) {
                    faults.add("batch " + link.number() + " (" + link.firstAt()
                            + ") or one of its notes was altered, added or removed");
                }
                number = link.number();
                hash = stored.hash();
                notes += link.notes().size();
            }
        }
        if (number < head.batches()) {
            faults.add(missing(number + 1, head.batches()));
        } else if (number > head.batches() || !hash.equals(head.hash())) {
            faults.add("the chain does not end where the area's last commit left it");
        }
        long all = database.sql("select count(*) from journal_note where area = ?")
                .param(head.id())
                .query(Long.class)
                .single();
        if (all != notes) {
            faults.add((all - notes) + " notes belong to no batch");
        }
        return new Result(head.id(), number, notes, hash, faults);
    }

    private static String missing(long first, long last) {
        return first == last ? "batch " + first + " is missing" : "batches " + first + " to " + last + " are missing";
    }

    private List<Stored> after(String area, long number) {
        Map<Long, Stored> page = new LinkedHashMap<>();
        database.sql("select * from journal_batch where area = ? and number > ? order by number limit ?")
                .params(area, number, BATCHES_AT_ONCE)
                .query(row -> {
                    page.put(row.getLong("number"), new Stored(link(row), row.getString("hash")));
                });
        long last = page.keySet().stream().max(Long::compare).orElse(number);
        database.sql("select * from journal_note where area = ? and batch > ? and batch <= ? order by batch, id")
                .params(area, number, last)
                .query(row -> {
                    Stored batch = page.get(row.getLong("batch"));
                    if (batch != null) {
                        batch.link()
                                .notes()
                                .add(new ChainLink.NoteRow(
                                        Database.instant(row, "at"),
                                        row.getString("kind"),
                                        row.getString("station"),
                                        row.getString("body")));
                    }
                });
        return List.copyOf(page.values());
    }

    private static ChainLink link(ResultSet row) throws SQLException {
        return new ChainLink(
                row.getString("area"),
                row.getLong("number"),
                row.getInt("version"),
                row.getLong("epoch"),
                Database.instant(row, "first_at"),
                Database.instant(row, "last_at"),
                row.getString("inputs"),
                new ArrayList<>());
    }
}
