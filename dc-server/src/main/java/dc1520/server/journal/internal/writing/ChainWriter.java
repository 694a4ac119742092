package dc1520.server.journal.internal.writing;

import dc1520.server.journal.internal.format.ChainLink;
import dc1520.server.store.Database;

/** Inserts a batch and its notes as the next link of its area's hash chain. */
public final class ChainWriter {
    private ChainWriter() {}

    /**
     * Takes the hash of the batch before, and gives this one's. It belongs in the transaction that locks the area's
     * row.
     */
    public static String append(Database database, ChainLink link, String previous) {
        String hash = link.hashAfter(previous);
        database.sql("insert into journal_batch values (?, ?, ?, ?, ?, ?, convert_from(?, 'UTF8'), ?)")
                .params(
                        link.area(),
                        link.number(),
                        link.version(),
                        link.epoch(),
                        Database.timestamp(link.firstAt()),
                        Database.timestamp(link.lastAt()),
                        link.inputs(),
                        hash)
                .update();
        database.copy(
                "journal_note (area, batch, at, kind, station, body)",
                link.notes(),
                (note, row) -> row.text(link.area())
                        .bigint(link.number())
                        .timestamp(note.at())
                        .text(note.kind())
                        .text(note.station())
                        .utf8(note.body()));
        return hash;
    }
}
