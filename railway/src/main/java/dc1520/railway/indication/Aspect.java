package dc1520.railway.indication;

/** What a signal shows. "Bar" is the green bar under the head that allows a flatter turnout's speed. */
public enum Aspect {
    UNKNOWN,
    /** No lamp is lit, which means stop. Block signals against the set direction are dark too. */
    DARK,
    RED,
    BLUE,
    WHITE,
    /** Flashing white with red: pass at 20 km/h. */
    CALL_ON,
    YELLOW,
    FLASHING_YELLOW,
    FLASHING_GREEN,
    GREEN,
    TWO_YELLOWS,
    TWO_YELLOWS_UPPER_FLASHING,
    TWO_YELLOWS_ONE_BAR,
    TWO_YELLOWS_UPPER_FLASHING_ONE_BAR,
    FLASHING_GREEN_YELLOW_ONE_BAR,
    TWO_YELLOWS_TWO_BARS,
    TWO_YELLOWS_UPPER_FLASHING_TWO_BARS,
    FLASHING_GREEN_YELLOW_TWO_BARS,
    /** Departure onto the wrong track. */
    FLASHING_YELLOW_WHITE,
    /** Some proceed aspect for a train: all that equipment with a single "open" contact can tell. */
    OPEN,
    /** Four-aspect block: two blocks are clear. */
    YELLOW_GREEN;

    /** Whether a train may pass on a locked route or into a clear block. */
    public boolean openForTrains() {
        return compareTo(YELLOW) >= 0;
    }

    /** Whether it lets a train or a shunting movement pass in the ordinary way. */
    public boolean open() {
        return this == WHITE || openForTrains();
    }
}
