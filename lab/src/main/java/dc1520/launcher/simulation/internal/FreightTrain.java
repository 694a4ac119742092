package dc1520.launcher.simulation.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.Load;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.UUID;

/**
 * A freight train that a simulated yard makes up, and that no timetable has.
 *
 * @param index as {@code 1234-056-5678}
 * @param wagons its length, in conventional wagons
 */
public record FreightTrain(
        String number,
        String index,
        Instant announced,
        Instant leaves,
        StationId from,
        String track,
        StationId to,
        int wagons,
        Load load) {

    /** The name under which the yards announce their trains. */
    public static final String SENDER = "simulated-yards";

    static final int WAGON_METRES = 14;

    /** The same whenever its announcement is sent, so that a repeat does nothing. */
    public UUID messageId() {
        return UUID.nameUUIDFromBytes((SENDER + "/" + index + "/" + leaves).getBytes(StandardCharsets.UTF_8));
    }

    public double metres() {
        return wagons * WAGON_METRES;
    }
}
