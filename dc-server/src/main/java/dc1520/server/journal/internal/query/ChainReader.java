package dc1520.server.journal.internal.query;

import dc1520.server.journal.internal.format.ChainLink;
import dc1520.server.store.Database;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an area's batches with their notes and their stored hashes, a page at a time. */
public record ChainReader(Database database, String area) {
    private static final int BATCHES_AT_ONCE = 500;

    /** @param hash the one that was stored with the batch */
    public record StoredLink(ChainLink link, String hash) {}

    /** The next batches after the one of this number, in order. Empty at the end of the journal. */
    public List<StoredLink> after(long number) {
        Map<Long, StoredLink> page = new LinkedHashMap<>();
        database.sql("select * from journal_batch where area = ? and number > ? order by number limit ?")
                .params(area, number, BATCHES_AT_ONCE)
                .query(row -> {
                    page.put(row.getLong("number"), new StoredLink(link(row), row.getString("hash")));
                });
        long last = page.keySet().stream().max(Long::compare).orElse(number);
        database.sql("select * from journal_note where area = ? and batch > ? and batch <= ? order by batch, id")
                .params(area, number, last)
                .query(row -> {
                    StoredLink batch = page.get(row.getLong("batch"));
                    if (batch != null) {
                        batch.link()
                                .notes()
                                .add(new ChainLink.NoteRow(
                                        Database.instant(row, "at"),
                                        row.getString("kind"),
                                        row.getString("station"),
                                        row.getString("body").getBytes(StandardCharsets.UTF_8)));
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
                row.getString("inputs").getBytes(StandardCharsets.UTF_8),
                new ArrayList<>());
    }
}
