package dc1520.railway.track;

import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.railway.id.Direction;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import org.jspecify.annotations.Nullable;

/** A piece and a direction along it. The label of the direction may change from one piece to the next. */
public record Heading(Piece piece, @JsonProperty("parity") Direction direction) {

    /** @deprecated Give a {@link Direction}. */
    @Deprecated
    public Heading(Piece piece, Parity parity) {
        this(piece, parity.direction());
    }

    /** @deprecated Use {@link #direction}. */
    @Deprecated
    public Parity parity() {
        return Parity.of(direction);
    }

    /** The node that a movement reaches at the end of the piece. */
    public int ahead() {
        return direction == Direction.ODD ? piece.to() : piece.from();
    }

    public int behind() {
        return direction == Direction.ODD ? piece.from() : piece.to();
    }

    public Heading reversed() {
        return new Heading(piece, direction.opposite());
    }

    public SectionId section() {
        return piece.section();
    }

    @Override
    public int hashCode() {
        return 2 * piece.index() + direction.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Heading heading && direction == heading.direction && piece.equals(heading.piece);
    }
}
