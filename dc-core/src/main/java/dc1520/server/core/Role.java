package dc1520.server.core;

/** What a person may do. Which areas and stations they may do it at is checked before an input reaches the core. */
public enum Role {
    VIEWER,
    DUTY,
    DISPATCHER,
    SENIOR,
    ADMIN,
    /** A railway's own system, which may only send messages about trains. */
    INTEGRATION;

    /** Whether the role works stations from the centre. */
    public boolean dispatches() {
        return this == DISPATCHER || this == SENIOR;
    }
}
