package dc1520.railway.order;

import dc1520.railway.id.ObjectKind;

/** The commands that a station takes, each with the kind of object that it names. */
public enum CommandType {
    /** Sets a route and clears its signal, or clears the signal again over a route that is still locked. */
    SET_ROUTE(ObjectKind.ROUTE),
    CANCEL_ROUTE(ObjectKind.SIGNAL),
    /** Puts a signal to stop, call-on included, and leaves its route locked. */
    SIGNAL_STOP(ObjectKind.SIGNAL),
    FLEETING_ON(ObjectKind.SIGNAL),
    FLEETING_OFF(ObjectKind.SIGNAL),
    POINT_PLUS(ObjectKind.POINT),
    POINT_MINUS(ObjectKind.POINT),
    TRACK_PROTECT(ObjectKind.SECTION),
    TRACK_UNPROTECT(ObjectKind.SECTION),
    LOCAL_CONTROL_GRANT(ObjectKind.ZONE),
    LOCAL_CONTROL_WITHDRAW(ObjectKind.ZONE),
    CROSSING_CLOSE(ObjectKind.CROSSING),
    CROSSING_OPEN(ObjectKind.CROSSING),
    /** Turns the line track so that trains may leave from this end. */
    DIRECTION_CHANGE(ObjectKind.LINE_END),
    DEPARTURE_PERMIT(ObjectKind.LINE_END),
    DEPARTURE_FORBID(ObjectKind.LINE_END),
    CONSENT_GIVE(ObjectKind.LINE_END),
    CONSENT_WITHDRAW(ObjectKind.LINE_END),
    ARRIVAL_GIVE(ObjectKind.LINE_END),
    WORKER_WARNING_ON(ObjectKind.STATION),
    WORKER_WARNING_OFF(ObjectKind.STATION),
    PASSENGER_WARNING_ON(ObjectKind.STATION),
    PASSENGER_WARNING_OFF(ObjectKind.STATION),
    POINT_CLEANING_ON(ObjectKind.STATION),
    POINT_CLEANING_OFF(ObjectKind.STATION),
    POINT_HEATING_ON(ObjectKind.STATION),
    POINT_HEATING_OFF(ObjectKind.STATION),
    FEEDER_1(ObjectKind.STATION),
    FEEDER_2(ObjectKind.STATION),
    DISPATCHER_CONTROL(ObjectKind.STATION),
    AUTONOMOUS_CONTROL(ObjectKind.STATION),
    /** Given only at the station's own panel. */
    RESERVE_CONTROL(ObjectKind.STATION),

    AUXILIARY_DIRECTION_CHANGE(ObjectKind.LINE_END, true),
    AUXILIARY_POINT_PLUS(ObjectKind.POINT, true),
    AUXILIARY_POINT_MINUS(ObjectKind.POINT, true),
    ARTIFICIAL_RELEASE(ObjectKind.SECTION, true),
    CROSSING_SIGNALS_OFF(ObjectKind.CROSSING, true),
    CROSSING_SIGNALS_ON(ObjectKind.CROSSING, true),
    POINT_LOCK(ObjectKind.POINT, true),
    POINT_UNLOCK(ObjectKind.POINT, true),
    CALL_ON(ObjectKind.SIGNAL, true),
    ARTIFICIAL_ARRIVAL(ObjectKind.LINE_END, true),
    /** The preparatory reset of axle counters that have miscounted. The next train proves the section clear. */
    COUNTER_RESET(ObjectKind.SECTION, true);

    private final ObjectKind objectKind;
    private final boolean responsible;

    CommandType(ObjectKind objectKind) {
        this(objectKind, false);
    }

    CommandType(ObjectKind objectKind, boolean responsible) {
        this.objectKind = objectKind;
        this.responsible = responsible;
    }

    public ObjectKind objectKind() {
        return objectKind;
    }

    /** Whether it bypasses a safety check, and so takes two stages and two people. */
    public boolean responsible() {
        return responsible;
    }
}
