package dc1520.railway.indication;

/** Who works a station. Local control is the state of a zone, not of the station. */
public enum ControlMode {
    UNKNOWN,
    DISPATCHER,
    AUTONOMOUS,
    RESERVE
}
