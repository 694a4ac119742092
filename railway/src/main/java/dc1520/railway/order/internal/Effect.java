package dc1520.railway.order.internal;

/** What the indications say of a command that has been given to the field. */
public enum Effect {
    /** They do not show it yet, and the field still has time. */
    AWAITED,
    TOOK_EFFECT,
    /** They showed it before the command was given. */
    ALREADY_SO,
    /** The field's time has run out, and they have not shown it. */
    NO_EFFECT,
    /** The route is locked, but its signal has not opened in that time. */
    SIGNAL_NOT_OPEN,
    /** The same command was given again first, and that one is followed instead. */
    REPEATED,
    /** They could not be read for some of the time. */
    UNKNOWN
}
