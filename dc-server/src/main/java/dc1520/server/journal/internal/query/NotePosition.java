package dc1520.server.journal.internal.query;

import java.time.Instant;
import java.util.Comparator;

/** Where a note stands in the journal's order: by its time, then its row's id, then its place in that row. */
record NotePosition(Instant at, long row, int place) implements Comparable<NotePosition> {
    private static final Comparator<NotePosition> ORDER = Comparator.comparing(NotePosition::at)
            .thenComparingLong(NotePosition::row)
            .thenComparingInt(NotePosition::place);

    /** The position after every note of an instant. */
    static NotePosition after(Instant at) {
        return new NotePosition(at, Long.MAX_VALUE, 0);
    }

    @Override
    public int compareTo(NotePosition other) {
        return ORDER.compare(this, other);
    }
}
