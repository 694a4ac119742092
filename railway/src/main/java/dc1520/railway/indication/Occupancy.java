package dc1520.railway.indication;

/** The state of a section. */
public enum Occupancy {
    UNKNOWN,
    CLEAR,
    OCCUPIED
}
