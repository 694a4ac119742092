package dc1520.field.signalling;

import dc1520.railway.indication.Aspect;

/** What the rails tell a locomotive about the signal ahead (АЛСН). */
public enum CabCode {
    /** No code: the cab shows red if the last code was red-yellow, and otherwise white. */
    NONE,
    /** КЖ: the signal ahead is at stop. */
    RED_YELLOW,
    /** Ж */
    YELLOW,
    /** З */
    GREEN;

    /** The code that a signal feeds toward the train. */
    static CabCode from(Aspect aspect) {
        return switch (aspect) {
            case UNKNOWN, DARK -> NONE;
            case RED, BLUE, WHITE, CALL_ON -> RED_YELLOW;
            case GREEN, YELLOW_GREEN, FLASHING_GREEN, FLASHING_YELLOW -> GREEN;
            default -> YELLOW;
        };
    }
}
