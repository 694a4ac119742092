package dc1520.railway.line;

import dc1520.railway.id.Direction;

/** One of the two sides of a station's plan. The left one is the odd throat. */
public enum Side {
    LEFT,
    RIGHT;

    /** The side by which a train leaves if it crosses the plan in this direction. */
    public static Side ahead(Direction direction) {
        return direction == Direction.ODD ? RIGHT : LEFT;
    }

    /** The direction on the plan of a train that leaves by this side. */
    public Direction leaving() {
        return this == RIGHT ? Direction.ODD : Direction.EVEN;
    }

    /** The direction on the plan of a train that enters by this side. */
    public Direction entering() {
        return leaving().opposite();
    }

    public Side opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
