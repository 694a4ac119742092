package dc1520.railway.id;

/**
 * One of the two ways along a line section, or across the plan of a station. It is a label of that section or plan
 * alone: a train that leaves a station as odd may run along the next section as even. So two directions can be compared
 * only if both are on one section or in one station.
 */
public enum Direction {
    /** From a line section's {@code from} to its {@code to}, or from left to right on a plan. */
    ODD,
    EVEN;

    public Direction opposite() {
        return this == ODD ? EVEN : ODD;
    }
}
