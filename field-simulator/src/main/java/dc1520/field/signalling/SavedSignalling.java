package dc1520.field.signalling;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * The whole state of the signalling, wheels and faults included, in a form that {@code Json.MAPPER} writes and reads.
 *
 * @param version of this format
 * @param dataVersions of the stations that it was saved for
 * @param movementSeconds how long each point's last movement took
 */
public record SavedSignalling(
        int version,
        Instant time,
        Map<StationId, String> dataVersions,
        List<Memory> devices,
        List<SetRoute> routes,
        List<PresentFault> faults,
        Map<SignalId, Aspect> aspects,
        Map<PointId, Double> movementSeconds) {

    static final int VERSION = 1;

    /** The relays of one object that are up, and when each of its timers is due. */
    public record Memory(ObjectId object, List<String> relays, Map<String, Instant> timers) {}

    /** A route, with how far the movement has come through each of its sections. */
    public record SetRoute(Memory memory, List<String> progress) {}

    public record PresentFault(EquipmentFault fault, Instant since) {}

    /** Whether it was saved in this format and for the same station data. */
    public boolean fits(Railway railway) {
        return version == VERSION && dataVersions.equals(railway.dataVersions());
    }
}
