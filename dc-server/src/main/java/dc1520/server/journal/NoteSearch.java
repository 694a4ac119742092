package dc1520.server.journal;

import dc1520.railway.id.AreaId;
import dc1520.server.core.Note;
import dc1520.server.store.Database;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Finds one page of notes, newest first. Rows are filed under their last note, and the {@link Series} in them overlap. */
final class NoteSearch {

    private static final int FEWEST_ROWS = 200;
    private static final int MOST_ROWS = 5000;

    /** An entry's id is its row's, with its place in the row above so many bits. JavaScript can still hold it. */
    private static final int ROW_BITS = 44;

    /** Where a note stands in the journal's order. */
    private record Position(Instant at, long row, int place) implements Comparable<Position> {

        private static final Comparator<Position> ORDER = Comparator.comparing(Position::at)
                .thenComparingLong(Position::row)
                .thenComparingInt(Position::place);

        @Override
        public int compareTo(Position other) {
            return ORDER.compare(this, other);
        }
    }

    private record Row(long id, Instant at, AreaId area, String body) {

        /** None of its notes stands after this, and those of every row that is read later stand before it. */
        Position end() {
            return new Position(at, id, Integer.MAX_VALUE);
        }
    }

    private final Database database;
    private final Archive.Filter filter;
    private final NavigableMap<Position, Archive.Entry> found = new TreeMap<>();

    NoteSearch(Database database, Archive.Filter filter) {
        this.database = database;
        this.filter = filter;
    }

    List<Archive.Entry> run() {
        Optional<Position> before = filter.before().flatMap(this::position);
        if (filter.limit() < 1 || (filter.before().isPresent() && before.isEmpty())) {
            return List.of();
        }
        Optional<Position> to = filter.to().map(at -> new Position(stored(at), Long.MAX_VALUE, 0));
        Optional<Position> bound = before.filter(
                        page -> to.filter(end -> end.compareTo(page) < 0).isEmpty())
                .or(() -> to);
        Optional<Position> read = bound.map(end -> new Position(end.at().plus(Series.SPAN), Long.MAX_VALUE, 0));
        for (int wanted = Math.min(Math.max(filter.limit(), FEWEST_ROWS), MOST_ROWS);
                ;
                wanted = Math.min(2 * wanted, MOST_ROWS)) {
            List<Row> rows = rows(read, wanted);
            for (Row row : rows) {
                if (found.size() == filter.limit() && row.end().compareTo(found.firstKey()) < 0) {
                    return page();
                }
                take(row, bound);
                read = Optional.of(row.end());
            }
            if (rows.size() < wanted) {
                return page();
            }
        }
    }

    private List<Archive.Entry> page() {
        return List.copyOf(found.descendingMap().values());
    }

    private void take(Row row, Optional<Position> bound) {
        List<Note> notes = Series.read(row.body());
        for (int place = 0; place < notes.size(); place++) {
            Position position = position(row, notes, place);
            if (bound.filter(end -> position.compareTo(end) >= 0).isEmpty()
                    && filter.from()
                            .filter(from -> position.at().isBefore(stored(from)))
                            .isEmpty()) {
                found.put(
                        position, new Archive.Entry(row.id() | (long) place << ROW_BITS, row.area(), notes.get(place)));
            }
            if (found.size() > filter.limit()) {
                found.pollFirstEntry();
            }
        }
    }

    private Optional<Position> position(long entry) {
        int place = (int) (entry >>> ROW_BITS);
        return select("where id = ?", List.of(entry & ((1L << ROW_BITS) - 1))).stream()
                .findFirst()
                .flatMap(row -> Optional.of(Series.read(row.body()))
                        .filter(notes -> place < notes.size())
                        .map(notes -> position(row, notes, place)));
    }

    private static Position position(Row row, List<Note> notes, int place) {
        return new Position(
                place == notes.size() - 1 ? row.at() : stored(notes.get(place).at()), row.id(), place);
    }

    private List<Row> rows(Optional<Position> before, int most) {
        List<String> conditions = new ArrayList<>(List.of("true"));
        List<Object> values = new ArrayList<>();
        filter.area().ifPresent(area -> {
            conditions.add("area = ?");
            values.add(area);
        });
        filter.station().ifPresent(station -> {
            conditions.add("station = ?");
            values.add(station);
        });
        filter.from().ifPresent(from -> {
            conditions.add("at >= ?");
            values.add(Database.timestamp(from));
        });
        before.ifPresent(end -> {
            // The first half lets PostgreSQL pass over later partitions.
            conditions.add("at <= ? and (at, id) < (?, ?)");
            values.addAll(List.of(Database.timestamp(end.at()), Database.timestamp(end.at()), end.row()));
        });
        if (!filter.kinds().isEmpty()) {
            conditions.add("kind = any (?)");
            values.add(filter.kinds().stream().map(Enum::name).toArray(String[]::new));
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

    private static Instant stored(Instant instant) {
        return instant.truncatedTo(ChronoUnit.MICROS);
    }
}
