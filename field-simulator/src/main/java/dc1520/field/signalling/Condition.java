package dc1520.field.signalling;

/**
 * Every safety rule of the signalling, by name. Each group says which class applies it. "Proved clear" means that a
 * section has read clear for longer than a loss of shunt can last.
 */
enum Condition {
    // Setting a route and clearing its signal: RouteConditions

    /** A small-station interlocking takes no request while another route's points are still moving. */
    ONE_REQUEST_AT_A_TIME,
    /** A small-station interlocking takes a variant only when its points have been laid singly. */
    BASIC_ROUTES_ONLY,
    /** No other route holds one of its sections. */
    SECTIONS_NOT_LOCKED,
    /** No running or flank point is locked the other way, by a route, by a zone or by command. */
    POINTS_NOT_LOCKED_OTHER_WAY,
    /** It passes no fouling joint of another route, and no other route passes one of its own. */
    NO_FOULING_ROUTE,
    /** It stays out of other routes' overlaps and they out of its own, unless one continues the other. */
    NO_ROUTE_IN_OVERLAP,
    /** No other route leads onto or over its track, unless both are shunting onto a track that is long enough. */
    NO_OPPOSING_ROUTE,
    /** The signals of hostile routes are at stop. This backs up the five conditions above. */
    HOSTILE_SIGNALS_AT_STOP,
    /** None of its points is in a shunter's hands. */
    POINTS_NOT_UNDER_LOCAL_CONTROL,
    /** It leads neither through nor into a zone under local control. */
    OUTSIDE_LOCAL_ZONES,
    /** Each point that has to move is able to, so that a hopeless request moves none. */
    POINTS_CAN_MOVE,
    RUNNING_POINTS_DETECTED,
    FLANK_POINTS_DETECTED,
    SECTIONS_CLEAR,
    FOULING_SECTIONS_CLEAR,
    OVERLAP_CLEAR,
    /** The track that a train is received on is clear. Shunting may enter an occupied one. */
    TRACK_CLEAR,
    /** Whatever has to be clear has been proved clear. */
    ROUTE_PROVED_CLEAR,
    TRACK_NOT_PROTECTED,
    NO_CANCELLATION_RUNNING,
    NO_ARTIFICIAL_RELEASE_RUNNING,
    NO_CALL_ON_LIT,
    /** No crossing on the way to the next signal is obstructed or switched off. */
    NO_CROSSING_OBSTRUCTED,
    /** Each crossing in the route has been closed for long enough. */
    CROSSINGS_CLOSED,
    /** The signal has the lamps for some aspect that the route allows. */
    PROCEED_LAMPS_WHOLE,
    /** A signal that has returned to stop waits for a new command, unless it is fleeting. */
    NO_CLEARING_BY_ITSELF,

    // Departures: RouteConditions

    /** The line is clear as far as the next signal. */
    FIRST_BLOCK_CLEAR,
    /** The first block signal is not dark where it should be red. */
    FIRST_BLOCK_SIGNAL_LIT,
    DIRECTION_SET,
    KEY_STAFF_IN_PLACE,
    /** On semi-automatic block the far station has agreed, and no train has used that consent. */
    CONSENT_RECEIVED,
    /** An autonomous station has the dispatcher's permission to send a train onto single track. */
    DEPARTURE_PERMITTED,

    /** No siding on the line section is unlocked. */
    SIDINGS_LOCKED,
    /** The point of each siding on the line section is detected at plus. A call-on does without this. */
    SIDING_POINTS_DETECTED,

    // Call-on: RouteConditions

    CALL_ON_ONLY_AT_STOP,
    /** The points ahead of the signal lie at rest, for some route. */
    CALL_ON_POINTS_AT_REST,

    // Release: SectionLocking, SignalLocking and RouteCancellation

    PREVIOUS_SECTION_RELEASED,
    SECTION_WAS_OCCUPIED,
    SECTION_PROVED_CLEAR,
    /** The movement was in the next section when this one cleared, or has gone through the whole route. */
    NEXT_SECTION_OCCUPIED,
    /** The first section waits until the approach has been left, or anything in it has had time to stop. */
    APPROACH_LEFT,
    /** Occupancy counts as a movement only while the track circuits have power. */
    TRACK_CIRCUITS_POWERED,
    /** The overlap is kept until a train that has arrived has had time to stop. */
    OVERLAP_HELD_AFTER_ARRIVAL,
    /** A route is cancelled only while all that it holds is clear. */
    CANCEL_ONLY_WHEN_CLEAR,
    /** With a movement approaching, cancellation takes the long delay. */
    APPROACH_LOCKING,
    ARTIFICIAL_RELEASE_DELAYED,

    // Moving a point: PointMachine

    POINT_NOT_IN_ROUTE,
    POINT_NOT_HELD,
    POINT_NOT_GUARDING_ZONE,
    /** A point under local control obeys the shunter alone, and any other never obeys the shunter. */
    POINT_WORKED_BY_ITS_OPERATOR,
    POINT_SECTIONS_CLEAR,
    POINT_SECTIONS_PROVED_CLEAR,
    /** A movement that has begun finishes before another starts. */
    POINT_AT_REST,
    POINT_NOT_TRAILED,

    // Local control and track protection: LocalZone and TrackCircuit

    NO_ROUTE_INTO_ZONE,
    /** No point of the zone is locked, or is part of another zone that has been given out. */
    ZONE_POINTS_FREE,
    ZONE_FLANKS_PROTECTING,
    NO_ROUTE_ONTO_PROTECTED_TRACK,

    // Block signals: SignalHead

    BLOCK_PROVED_CLEAR,
    /** Signals against the set direction are dark. */
    BLOCK_DIRECTION_SET,
    /** A failed red lamp moves the red back one signal. */
    RED_LAMP_TRANSFER,
    BLOCK_CROSSINGS_UNOBSTRUCTED,
    /** The point of each siding in the block is locked and detected at plus. */
    BLOCK_SIDINGS_SECURED,

    // A siding between stations: SidingLock
    NO_DEPARTURE_TOWARD_SIDING,
    /** The rest of its line track is clear. */
    NO_TRAIN_TOWARD_SIDING,
    SIDING_LOCKS_ONLY_AT_PLUS,

    // Axle counters: TrackCircuit
    /** After a reset the section reads occupied until a train has entered it and left it. */
    RESET_PROVED_BY_TRAIN,

    // Changing the direction of automatic block: AutomaticBlockEnd

    LINE_REVERSIBLE,
    LINE_CLEAR,
    LINE_PROVED_CLEAR,
    NO_DEPARTURE_SET,
    /** A works train that holds a key staff may still be out on the line. */
    KEY_STAFFS_RETURNED,
    LINE_CIRCUIT_WHOLE,

    // Semi-automatic block: SemiAutomaticBlockEnd

    /** Consent is given only when the last train's arrival has been. */
    ONE_TRAIN_IN_SECTION,
    NO_OPPOSING_CONSENT,
    /** Consent cannot be taken back once a departure is set on it. */
    CONSENT_NOT_IN_USE,
    TRAIN_HAS_ARRIVED,

    // Responsible commands: CommandPreparation

    ONE_PREPARATION_AT_A_TIME,
    /** The executive stage acts only while the same order is prepared. */
    PREPARED_FOR_THIS_ORDER
}
