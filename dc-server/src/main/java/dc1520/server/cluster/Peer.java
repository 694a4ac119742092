package dc1520.server.cluster;

import dc1520.railway.id.AreaId;
import dc1520.server.runtime.AreaStatus;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * Another server, with the status that it last reported.
 *
 * @param contact ends when it falls silent
 */
record Peer(URI address, PeerStatus status, long heardNanos, Sinks.Empty<Void> contact) {
    private static final long LONGEST_TRANSIT = TimeUnit.SECONDS.toNanos(3);

    /**
     * The deadline, by the peer's clock, of a request that is sent now. The peer read its clock before its status
     * arrived here, so this errs on the early side.
     */
    Pass.Deadline deadline() {
        return new Pass.Deadline(status.server(), status.nanos() + (System.nanoTime() - heardNanos) + LONGEST_TRANSIT);
    }

    /** 0 for an area that it does not control. */
    long epoch(AreaId area) {
        return status.areas().stream()
                .filter(controlled -> controlled.area().equals(area))
                .mapToLong(AreaStatus::epoch)
                .sum();
    }

    Mono<Void> silence() {
        return contact.asMono();
    }
}
