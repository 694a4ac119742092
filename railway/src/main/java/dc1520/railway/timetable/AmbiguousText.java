package dc1520.railway.timetable;

import java.time.DateTimeException;

/**
 * Thrown when typed days or a typed time can be read in two ways. The message follows the quoted text, and says how to
 * write it.
 */
final class AmbiguousText extends DateTimeException {
    private static final long serialVersionUID = 1L;

    AmbiguousText(String message) {
        super(message);
    }
}
