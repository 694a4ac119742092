package dc1520.server.routing;

/** Whether a station's routes are set automatically. */
public enum RoutingMode {
    OFF,
    AUTOMATIC
}
