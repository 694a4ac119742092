package dc1520.server.annotation;

/** The service or circumstance that a delay is put down to. */
public enum DelayCause {
    /** Regulation: waiting for another train, a track or a route. */
    TRAFFIC,
    /** It came late from beyond the line. */
    LATE_HANDOVER,
    TRACK,
    POSSESSION,
    SPEED_RESTRICTION,
    SIGNALLING,
    POWER_SUPPLY,
    LOCOMOTIVE,
    WAGONS,
    PASSENGERS,
    WEATHER,
    OUTSIDE_INTERFERENCE,
    OTHER
}
