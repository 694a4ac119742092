package dc1520.railway.id;

/** The direction of a train. Odd trains run toward rising ordinates, which is left to right on the mimic. */
public enum Parity {
    ODD,
    EVEN;

    public Parity opposite() {
        return this == ODD ? EVEN : ODD;
    }
}
