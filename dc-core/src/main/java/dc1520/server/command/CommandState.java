package dc1520.server.command;

/** How far a command has got. The last four are its possible ends. */
public enum CommandState {
    /** The preliminary stage of a responsible command is on its way to the field. */
    PREPARING,
    AWAITING_CONFIRMATION,
    SENT,
    /** The gateway has pulsed the field, and the confirming indication is awaited. */
    DELIVERED,
    EXECUTED,
    /** The field was not told to act: a rule vetoed it, the gateway refused it, or it was aborted. */
    REFUSED,
    /** The field was told to act, and did not show that it had. */
    FAILED,
    OUTCOME_UNKNOWN;

    public boolean ended() {
        return compareTo(EXECUTED) >= 0;
    }

    boolean preliminary() {
        return this == PREPARING || this == AWAITING_CONFIRMATION;
    }
}
