package dc1520.railway.timetable;

import java.time.DateTimeException;

/** Typed days or a typed time can be read in two ways. The message follows the quoted text, and says how to write it. */
final class Ambiguous extends DateTimeException {
    private static final long serialVersionUID = 1L;

    Ambiguous(String message) {
        super(message);
    }
}
