package dc1520.railway.indication;

import dc1520.railway.track.Position;

/** Where a point is detected. It has no detection while it moves, and when it has failed. */
public enum Detection {
    UNKNOWN,
    NONE,
    PLUS,
    MINUS;

    public static Detection of(Position position) {
        return position == Position.PLUS ? PLUS : MINUS;
    }

    public boolean is(Position position) {
        return this == of(position);
    }
}
