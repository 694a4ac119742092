package dc1520.server.control;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The requests that are open, and those lately ended. Every change goes to the screens and the journal. */
final class ControlRequests {
    /** So that the party that asked sees the answer. */
    private static final Duration SHOWN_AFTER_END = Duration.ofMinutes(2);

    private final Desk desk;
    private final Map<UUID, ControlRequest> requests = new LinkedHashMap<>();

    ControlRequests(Desk desk) {
        this.desk = desk;
    }

    Optional<ControlRequest> find(UUID id) {
        return Optional.ofNullable(requests.get(id));
    }

    List<ControlRequest> all() {
        return List.copyOf(requests.values());
    }

    List<ControlRequest> in(ControlRequest.State state) {
        return requests.values().stream()
                .filter(request -> request.state() == state)
                .toList();
    }

    boolean pendingFor(ObjectId object) {
        return requests.values().stream()
                .anyMatch(request ->
                        !request.state().ended() && request.proposal().object().equals(object));
    }

    /** Whether the station's mode command has gone and its indication has not come. */
    boolean changingHands(StationId station) {
        return in(ControlRequest.State.ACCEPTED).stream()
                .anyMatch(request -> request.proposal().object().equals(station));
    }

    ControlRequest move(ControlRequest request, ControlRequest.State state, Optional<Phrase> cause) {
        ControlRequest moved = request.in(state, cause, desk.now());
        put(moved);
        return moved;
    }

    void put(ControlRequest request) {
        show(request);
        desk.note(request.note(desk.now()));
    }

    void show(ControlRequest request) {
        requests.put(request.id(), request);
        desk.show(request);
    }

    void forgetOld() {
        Instant limit = desk.now().minus(desk.stretched(SHOWN_AFTER_END));
        for (ControlRequest request : all()) {
            if (request.state().ended() && request.until().isBefore(limit)) {
                requests.remove(request.id());
                desk.hide(request);
            }
        }
    }
}
