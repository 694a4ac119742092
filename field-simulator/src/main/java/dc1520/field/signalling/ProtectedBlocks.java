package dc1520.field.signalling;

import dc1520.railway.id.CrossingId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import java.util.List;
import java.util.Optional;

/**
 * The line track that one signal protects. That is the circuits up to the next signal, or all of them where a direction has no block signals.
 *
 * @param offTheEdge whether the track leaves the described line, beyond which it is taken to be clear
 */
record ProtectedBlocks(
        Equipment equipment,
        OpenLine line,
        List<TrackCircuit> blocks,
        List<CrossingId> crossings,
        Optional<SignalId> next,
        boolean offTheEdge) {

    Aspect nextAspect() {
        if (next.isPresent()) {
            return equipment.signal(next.get()).aspect();
        }
        return offTheEdge ? Aspect.GREEN : Aspect.RED;
    }

    boolean nextRedMissing() {
        return line.automatic()
                && next.isPresent()
                && equipment.signal(next.get()).redMissing();
    }

    /** Whether each siding that leaves these blocks is locked at plus. */
    boolean sidingsSecured() {
        return RouteDevices.all(
                line.sidings(), siding -> !blocks.contains(siding.circuit()) || (siding.locked() && siding.atPlus()));
    }

    boolean unobstructed() {
        return RouteDevices.all(
                crossings, crossing -> !equipment.crossing(crossing).obstructed());
    }
}
