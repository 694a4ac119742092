package dc1520.server.journal.internal.query;

import dc1520.railway.id.AreaId;
import dc1520.server.core.Note;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Selects the rows of {@code journal_note} that are of an area, a station and some kinds.
 *
 * @param kinds any of these, or any at all if there are none
 */
public record NoteRows(Database database, Optional<String> area, Optional<String> station, List<Note.Kind> kinds) {
    record Row(long id, Instant at, AreaId area, String body) {
        /** None of its notes stands after this, and those of every row that is read later stand before it. */
        NotePosition end() {
            return new NotePosition(at, id, Integer.MAX_VALUE);
        }
    }

    /** The row of this id, whatever its area, station and kind. */
    Optional<Row> byId(long id) {
        return select("where id = ?", List.of(id)).stream().findFirst();
    }

    /** The last rows that are filed from an instant on and before a position, newest first. */
    List<Row> newest(Optional<Instant> from, Optional<NotePosition> before, int most) {
        List<String> conditions = new ArrayList<>(List.of("true"));
        List<Object> values = new ArrayList<>();
        area.ifPresent(name -> {
            conditions.add("area = ?");
            values.add(name);
        });
        station.ifPresent(name -> {
            conditions.add("station = ?");
            values.add(name);
        });
        from.ifPresent(start -> {
            conditions.add("at >= ?");
            values.add(Database.timestamp(start));
        });
        before.ifPresent(end -> {
            // The first condition lets PostgreSQL skip later partitions.
            conditions.add("at <= ? and (at, id) < (?, ?)");
            values.addAll(List.of(Database.timestamp(end.at()), Database.timestamp(end.at()), end.row()));
        });
        if (!kinds.isEmpty()) {
            conditions.add("kind = any (?)");
            values.add(kinds.stream().map(Enum::name).toArray(String[]::new));
        }
        values.add(most);
        return select("where " + String.join(" and ", conditions) + " order by at desc, id desc limit ?", values);
    }

    private List<Row> select(String clauses, List<Object> values) {
        return database.sql("select id, at, area, body from journal_note " + clauses)
                .params(values)
                .query((row, index) -> new Row(
                        row.getLong("id"),
                        Database.instant(row, "at"),
                        new AreaId(row.getString("area")),
                        row.getString("body")))
                .list();
    }
}
