package dc1520.server.alarm;

/** The kinds of alarm, each with its family and priority. The names are stored, so they must not change. */
public enum AlarmKind {
    LINK_LOST(Family.LINK, Priority.HIGH),
    DATA_MISMATCH(Family.LINK, Priority.HIGH),
    RECORD_SET_ASIDE(Family.LINK, Priority.LOW),

    POWER_LOST(Family.EQUIPMENT, Priority.CRITICAL),
    POINT_TRAILED(Family.EQUIPMENT, Priority.CRITICAL),
    CROSSING_OBSTRUCTED(Family.EQUIPMENT, Priority.CRITICAL),
    DETECTION_LOST(Family.EQUIPMENT, Priority.HIGH),
    CROSSING_FAULT(Family.EQUIPMENT, Priority.HIGH),
    CONTRADICTORY_BITS(Family.EQUIPMENT, Priority.HIGH),
    LAMP_FAILED(Family.EQUIPMENT, Priority.MEDIUM),
    FEEDER_LOST(Family.EQUIPMENT, Priority.MEDIUM),
    KEY_STAFF_OUT(Family.EQUIPMENT, Priority.MEDIUM),
    LINE_FAULT(Family.EQUIPMENT, Priority.MEDIUM),
    STATION_FAULT(Family.EQUIPMENT, Priority.MEDIUM),

    SIGNAL_PASSED_AT_STOP(Family.LOGICAL, Priority.CRITICAL),
    TRAIN_VANISHED(Family.LOGICAL, Priority.CRITICAL),
    PROCEED_WITHOUT_ROUTE(Family.LOGICAL, Priority.CRITICAL),
    POINT_MOVED_UNCOMMANDED(Family.LOGICAL, Priority.CRITICAL),
    OCCUPANCY_FROM_NOWHERE(Family.LOGICAL, Priority.HIGH),
    OCCUPANCY_LEFT_BEHIND(Family.LOGICAL, Priority.HIGH),
    SHUNT_LOST(Family.LOGICAL, Priority.MEDIUM),

    RELAY_VOLTAGE(Family.PRE_FAILURE, Priority.LOW),
    MOVEMENT_TIME(Family.PRE_FAILURE, Priority.LOW),
    MOTOR_CURRENT(Family.PRE_FAILURE, Priority.LOW),
    INSULATION(Family.PRE_FAILURE, Priority.LOW),

    ROUTE_INTO_POSSESSION(Family.OPERATION, Priority.CRITICAL),
    TRAIN_TOO_LONG(Family.OPERATION, Priority.HIGH),
    COMMAND_FAILED(Family.OPERATION, Priority.MEDIUM),
    DATABASE_LOST(Family.LINK, Priority.HIGH),
    JOURNAL_WENT_BACK(Family.LINK, Priority.HIGH),
    JOURNAL_REFUSED(Family.LINK, Priority.HIGH),
    GATEWAY_CLOCK_WRONG(Family.LINK, Priority.MEDIUM),

    GATEWAY_DISK_LOW(Family.LINK, Priority.MEDIUM),
    GATEWAY_DISK_FAILED(Family.LINK, Priority.HIGH),
    REPORTS_DROPPED(Family.LINK, Priority.LOW),
    COIL_STUCK(Family.EQUIPMENT, Priority.HIGH),
    RECOVERY_INCOMPLETE(Family.LINK, Priority.HIGH),
    DECISION_IN_DOUBT(Family.OPERATION, Priority.HIGH),
    DECISION_DROPPED(Family.OPERATION, Priority.MEDIUM),
    TRACK_BARRED(Family.OPERATION, Priority.HIGH),
    HEAVY_TRAIN_STOPPING(Family.OPERATION, Priority.HIGH),
    EXPLOSIVES_BESIDE_PASSENGERS(Family.OPERATION, Priority.HIGH),
    CREW_HOURS(Family.OPERATION, Priority.MEDIUM);

    /** How a kind is found. */
    public enum Family {
        LINK,
        EQUIPMENT,
        LOGICAL,
        PRE_FAILURE,
        OPERATION
    }

    /** The most urgent first. */
    public enum Priority {
        /** A train may be in danger now. */
        CRITICAL,
        /** Trains will be stopped. */
        HIGH,
        /** Trains can run, and somebody has to act this shift. */
        MEDIUM,
        /** For the maintainers. */
        LOW
    }

    private final Family family;
    private final Priority priority;

    AlarmKind(Family family, Priority priority) {
        this.family = family;
        this.priority = priority;
    }

    public Family family() {
        return family;
    }

    public Priority priority() {
        return priority;
    }

    /** Whether it tells of something that happened. No indication ends such an alarm, so acknowledging it does. */
    public boolean event() {
        return switch (this) {
            case RECORD_SET_ASIDE,
                    JOURNAL_WENT_BACK,
                    JOURNAL_REFUSED,
                    REPORTS_DROPPED,
                    RECOVERY_INCOMPLETE,
                    SIGNAL_PASSED_AT_STOP,
                    TRAIN_VANISHED,
                    POINT_MOVED_UNCOMMANDED,
                    SHUNT_LOST,
                    DECISION_DROPPED,
                    COMMAND_FAILED -> true;
            default -> false;
        };
    }

    boolean needsLiveStation() {
        return family != Family.LINK && this != DECISION_IN_DOUBT && this != DECISION_DROPPED && this != CREW_HOURS;
    }
}
