package dc1520.railway.id;

/**
 * The direction of a train on a line whose sections all lead from the right of one station to the left of the next.
 *
 * @deprecated A network has no direction as a whole. Use {@link Direction}, which belongs to one section or station.
 */
@Deprecated
public enum Parity {
    ODD,
    EVEN;

    public static Parity of(Direction direction) {
        return direction == Direction.ODD ? ODD : EVEN;
    }

    public Direction direction() {
        return this == ODD ? Direction.ODD : Direction.EVEN;
    }

    public Parity opposite() {
        return this == ODD ? EVEN : ODD;
    }
}
