package dc1520.field.signalling;

/** The timers that a device can run. Saved states hold these names. */
enum DeviceTimer {
    /** An order has been taken and waits for its conditions. It lapses when this runs out. */
    REQUEST,
    /** The next reading of a drifting value. */
    DRIFT,
    CHANGEOVER,
    /** How long the track relays stay up without power. */
    RIDE_THROUGH,
    /** A section reads clear, but has not done so for long enough. */
    PROVING_CLEAR,
    /** Until a loss of shunt begins, and then until it ends. */
    POOR_CONTACT,
    ARTIFICIAL_RELEASE,
    MOVEMENT,
    /** A locked route's signal has been asked to clear. */
    CLEARING,
    CALL_ON,
    CANCELLATION,
    /** The time that a movement in the approach needs to stop at a signal that has closed. */
    APPROACH,
    OVERLAP,
    BARRIERS
}
