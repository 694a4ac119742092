package dc1520.server.indication;

/** How far a station's reports can be trusted. In any state but the first, all its objects are unknown. */
public enum LinkState {
    LIVE,
    SILENT,
    /** The gateway answers but cannot read the field. */
    FIELD_LOST,
    /** Reports were missed, and the full state has been asked for. */
    GAP,
    /** Old reports are filling in the past. */
    CATCHING_UP,
    /** The gateway runs with another version of the station's data. */
    DATA_MISMATCH,
    /** The station has no line point, so nothing is expected of it. It never leaves this state. */
    UNEQUIPPED
}
