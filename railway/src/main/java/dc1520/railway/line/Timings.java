package dc1520.railway.line;

import java.time.Duration;
import java.time.LocalTime;

/**
 * Delays and windows that differ between railways.
 *
 * @param cancelClear cancelling a route whose approach is clear
 * @param cancelTrain cancelling a train route whose approach is occupied
 * @param cancelShunting cancelling a shunting route whose approach is occupied
 * @param confirmation how long the second person has to confirm a responsible command
 * @param dayStart when the reporting day starts, in the line's time zone
 */
public record Timings(
        Duration pointMovement,
        Duration cancelClear,
        Duration cancelTrain,
        Duration cancelShunting,
        Duration artificialRelease,
        Duration barrierDelay,
        Duration confirmation,
        LocalTime dayStart) {

    public static final Timings DEFAULT = new Timings(
            Duration.ofSeconds(4),
            Duration.ofSeconds(6),
            Duration.ofMinutes(3),
            Duration.ofMinutes(1),
            Duration.ofMinutes(3),
            Duration.ofSeconds(13),
            Duration.ofSeconds(60),
            LocalTime.of(18, 0));
}
