package dc1520.field.signalling;

import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.line.Station;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copies the state of the equipment to and from its saved form. */
final class SignallingSnapshots {
    private SignallingSnapshots() {}

    static SavedSignalling save(Equipment equipment) {
        Map<StationId, String> dataVersions = new LinkedHashMap<>();
        List<SavedSignalling.SetRoute> routes = new ArrayList<>();
        for (Station station : equipment.line().stations()) {
            dataVersions.put(station.id(), equipment.railway().dataVersion(station.id()));
            for (RouteSetting route : equipment.station(station.id()).routes().all()) {
                routes.add(new SavedSignalling.SetRoute(
                        route.memory(), route.locking().save()));
            }
        }
        Set<SavedSignalling.PresentFault> faults = new LinkedHashSet<>();
        Map<SignalId, Aspect> aspects = new LinkedHashMap<>();
        Map<PointId, Double> movementSeconds = new LinkedHashMap<>();
        for (SignallingDevice device : equipment.devices()) {
            device.faults()
                    .forEach((fault, since) ->
                            faults.add(new SavedSignalling.PresentFault(fault, Instant.ofEpochMilli(since))));
            if (device instanceof SignalHead signal) {
                aspects.put(signal.id(), signal.aspect());
            } else if (device instanceof PointMachine point) {
                movementSeconds.put(point.id(), point.movementSeconds());
            }
        }
        return new SavedSignalling(
                SavedSignalling.VERSION,
                Instant.ofEpochMilli(equipment.scheduler().now()),
                dataVersions,
                equipment.devices().stream().map(SignallingDevice::memory).toList(),
                routes,
                List.copyOf(faults),
                aspects,
                movementSeconds);
    }

    static void restore(Equipment equipment, SavedSignalling saved) {
        saved.devices().forEach(memory -> equipment.device(memory.object()).recall(memory));
        for (SavedSignalling.PresentFault present : saved.faults()) {
            equipment
                    .devicesWith(present.fault())
                    .forEach(device ->
                            device.addFault(present.fault(), present.since().toEpochMilli()));
        }
        for (SavedSignalling.SetRoute set : saved.routes()) {
            RouteId id = (RouteId) set.memory().object();
            RouteSetting route = equipment.station(id.station()).routes().restore(id);
            route.recall(set.memory());
            route.locking().restore(set.progress());
        }
        saved.aspects().forEach((signal, aspect) -> equipment.signal(signal).show(aspect));
        saved.movementSeconds()
                .forEach((point, seconds) -> equipment.point(point).movementSeconds(seconds));
    }
}
