package dc1520.server.routing;

/** How far automatic route setting goes, from least to most. */
public enum RoutingMode {
    OFF,
    /** It says which command it would give, and a person gives it. */
    ADVISORY,
    AUTOMATIC
}
