package dc1520.railway.indication;

/** Which way a line track is set, as one of its ends sees it. Idle semi-automatic block is set neither way. */
public enum LineDirection {
    UNKNOWN,
    NONE,
    DEPARTURE,
    RECEPTION
}
