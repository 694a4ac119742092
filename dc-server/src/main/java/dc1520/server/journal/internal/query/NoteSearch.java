package dc1520.server.journal.internal.query;

import dc1520.railway.id.AreaId;
import dc1520.server.core.Note;
import dc1520.server.journal.internal.format.NoteSeries;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds one page of notes, newest first. Rows are filed under their last note, and the {@link NoteSeries} in them
 * overlap.
 */
public final class NoteSearch {

    private static final int FEWEST_ROWS = 200;
    private static final int MOST_ROWS = 5000;

    /**
     * A note's id is its row's id in this many bits, with its place in the row above them. JavaScript can still hold
     * it.
     */
    private static final int ROW_BITS = 44;

    /** A note that was found, with the id by which the next page is asked for. */
    public record Match(long id, AreaId area, Note note) {}

    private final NoteRows rows;
    private final Optional<Instant> from;
    private final int limit;
    private final NavigableMap<NotePosition, Match> found = new TreeMap<>();

    /** Searches these rows for at most {@code limit} notes, none of them earlier than {@code from}. It runs once. */
    public NoteSearch(NoteRows rows, Optional<Instant> from, int limit) {
        this.rows = rows;
        this.from = from;
        this.limit = limit;
    }

    /**
     * @param to the time of the latest note that is wanted
     * @param before the id of the last note of the page before. Nothing is found if there is no such note.
     */
    public List<Match> run(Optional<Instant> to, Optional<Long> before) {
        Optional<NotePosition> lastPageEnd = before.flatMap(this::position);
        if (limit < 1 || (before.isPresent() && lastPageEnd.isEmpty())) {
            return List.of();
        }
        Optional<NotePosition> windowEnd = to.map(at -> NotePosition.after(stored(at)));
        collectBefore(Stream.concat(lastPageEnd.stream(), windowEnd.stream()).min(Comparator.naturalOrder()));
        return List.copyOf(found.descendingMap().values());
    }

    /** Reads ever more rows at a time, until none is left or no further one can hold a note of the page. */
    private void collectBefore(Optional<NotePosition> bound) {
        // A note before the bound may be in a row that is filed up to one span later.
        Optional<NotePosition> read =
                bound.map(end -> NotePosition.after(end.at().plus(NoteSeries.SPAN)));
        int wanted = Math.min(Math.max(limit, FEWEST_ROWS), MOST_ROWS);
        while (true) {
            List<NoteRows.Row> next = rows.newest(from, read, wanted);
            for (NoteRows.Row row : next) {
                if (found.size() == limit && row.end().compareTo(found.firstKey()) < 0) {
                    return;
                }
                take(row, bound);
                read = Optional.of(row.end());
            }
            if (next.size() < wanted) {
                return;
            }
            wanted = Math.min(2 * wanted, MOST_ROWS);
        }
    }

    private void take(NoteRows.Row row, Optional<NotePosition> bound) {
        List<Note> notes = NoteSeries.read(row.body());
        for (int place = 0; place < notes.size(); place++) {
            NotePosition position = position(row, notes, place);
            boolean tooLate = bound.isPresent() && position.compareTo(bound.get()) >= 0;
            boolean tooEarly = from.isPresent() && position.at().isBefore(stored(from.get()));
            if (!tooLate && !tooEarly) {
                found.put(position, new Match(row.id() | (long) place << ROW_BITS, row.area(), notes.get(place)));
            }
            if (found.size() > limit) {
                found.pollFirstEntry();
            }
        }
    }

    private Optional<NotePosition> position(long id) {
        int place = (int) (id >>> ROW_BITS);
        return rows.byId(id & ((1L << ROW_BITS) - 1)).flatMap(row -> {
            List<Note> notes = NoteSeries.read(row.body());
            return place < notes.size() ? Optional.of(position(row, notes, place)) : Optional.empty();
        });
    }

    private static NotePosition position(NoteRows.Row row, List<Note> notes, int place) {
        return new NotePosition(
                place == notes.size() - 1 ? row.at() : stored(notes.get(place).at()), row.id(), place);
    }

    private static Instant stored(Instant instant) {
        return instant.truncatedTo(ChronoUnit.MICROS);
    }
}
