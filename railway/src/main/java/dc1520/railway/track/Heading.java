package dc1520.railway.track;

import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import org.jspecify.annotations.Nullable;

/** A piece and a direction along it. */
public record Heading(Piece piece, Parity parity) {
    /** The node that a movement reaches at the end of the piece. */
    public int ahead() {
        return parity == Parity.ODD ? piece.to() : piece.from();
    }

    public int behind() {
        return parity == Parity.ODD ? piece.from() : piece.to();
    }

    public Heading reversed() {
        return new Heading(piece, parity.opposite());
    }

    public SectionId section() {
        return piece.section();
    }

    @Override
    public int hashCode() {
        return 2 * piece.index() + parity.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Heading heading && parity == heading.parity && piece.equals(heading.piece);
    }
}
