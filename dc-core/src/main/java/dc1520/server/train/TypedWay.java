package dc1520.server.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is known of a train since it was last detected. It is where its last call puts it, so that a call which is
 * withdrawn takes it back to the one before.
 *
 * @param start where it was before the first of the calls, unless that call made it known
 * @param calls in the order of its way
 */
record TypedWay(Optional<Start> start, List<TypedCall> calls) {

    /** @param next the index of the first planned call that it had not made */
    record Start(HeldSection head, int next) {}

    static final TypedWay NONE = new TypedWay(Optional.empty(), List.of());

    Optional<TypedCall> last() {
        return calls.isEmpty() ? Optional.empty() : Optional.of(calls.get(calls.size() - 1));
    }

    boolean has(TypedCall call) {
        return calls.stream().anyMatch(call::sameCall);
    }

    TypedWay with(TypedCall call) {
        List<TypedCall> changed = new ArrayList<>(calls);
        changed.removeIf(call::sameCall);
        if (!call.withdrawn()) {
            changed.add(
                    (int) changed.stream()
                            .takeWhile(other -> other.precedes(call))
                            .count(),
                    call);
        }
        return new TypedWay(start, List.copyOf(changed));
    }
}
