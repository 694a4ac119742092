package dc1520.railway.indication;

/** What road users see. While it warns, the lights flash but the road has not been closed for long enough. */
public enum CrossingState {
    UNKNOWN,
    OPEN,
    WARNING,
    CLOSED
}
