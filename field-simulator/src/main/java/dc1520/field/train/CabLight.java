package dc1520.field.train;

/** What the cab signal shows. */
public enum CabLight {
    GREEN,
    YELLOW,
    RED_YELLOW,
    /** The code ended after red-yellow, so the train is past a signal at stop. */
    RED,
    /** No code, as on uncoded track. */
    WHITE
}
