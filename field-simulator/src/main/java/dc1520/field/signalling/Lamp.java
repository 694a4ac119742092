package dc1520.field.signalling;

/** The lamps of a signal that can fail. */
public enum Lamp {
    RED,
    YELLOW,
    GREEN,
    WHITE,
    BLUE,
    GREEN_BAR
}
