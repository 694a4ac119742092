package dc1520.server.capability.internal;

/**
 * The tables beside the journal that queries about the past read, in the order in which a batch writes them. The server
 * does not compile until it says how to write each, and when its rows expire.
 */
public enum QueryTable {
    RESPONSIBLE_COMMANDS,
    ALARMS,
    READINGS,
    COMMANDS,
    EXECUTED_CALLS,
    ANNOTATIONS,
    EXTRA_RUNS,
    REVISED_RUNS,
    TRAIN_DETAILS
}
