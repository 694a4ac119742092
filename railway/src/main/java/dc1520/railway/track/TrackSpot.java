package dc1520.railway.track;

/**
 * One place on the rails.
 *
 * @param metres from the piece's {@code from} node
 */
public record TrackSpot(Piece piece, double metres) {

    /** Metres to it from where a movement over its piece enters that piece. */
    public double along(Heading heading) {
        return heading.behind() == piece.from() ? metres : piece.length() - metres;
    }
}
