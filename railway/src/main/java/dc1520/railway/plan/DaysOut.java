package dc1520.railway.plan;

import java.time.LocalDate;
import java.util.stream.Stream;

/**
 * Lists the service days whose runs may be on the line on given dates. A run belongs to the service day on which it
 * starts, and may still be out on the line after that day.
 */
public final class DaysOut {
    private static final int MOST = 2;

    private DaysOut() {}

    /** The service days whose runs may be out on any date from the first to the last. */
    public static Stream<LocalDate> between(LocalDate first, LocalDate last) {
        return first.minusDays(MOST).datesUntil(last.plusDays(1));
    }
}
