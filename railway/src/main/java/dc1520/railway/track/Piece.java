package dc1520.railway.track;

import dc1520.railway.id.SectionId;
import org.jspecify.annotations.Nullable;

/**
 * Plain track between two nodes, wholly inside one section. Odd trains run from {@code from} to {@code to}, which on
 * a station's plan is from left to right.
 *
 * @param index its place in {@link TrackGraph#pieces()}
 * @param length metres
 */
public record Piece(int index, int from, int to, double length, SectionId section, int speedKmh) {
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Piece piece && index == piece.index && section.equals(piece.section);
    }
}
