package dc1520.railway.indication;

/** Who works the points of a zone: the interlocking's operator, or a shunter on the spot. */
public enum ZoneControl {
    UNKNOWN,
    CENTRAL,
    LOCAL
}
