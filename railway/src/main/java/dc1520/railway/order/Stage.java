package dc1520.railway.order;

/**
 * A stage of a command. An ordinary command has the executive stage alone. A responsible one has a preliminary stage
 * before it.
 */
public enum Stage {
    PRELIMINARY,
    EXECUTIVE,
    /** Drops a preliminary stage that will not be followed. */
    ABORT
}
