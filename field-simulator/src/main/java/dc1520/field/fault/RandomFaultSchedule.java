package dc1520.field.fault;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Picks one random fault in every 18 minutes, 80 a day. The kinds take turns, so each occurs. A draw depends on the
 * seed and the time alone, and so needs no saved state.
 */
final class RandomFaultSchedule {
    private static final long SLOT_SECONDS = 18 * 60;

    private final Line line;
    private final long seed;
    private final List<FaultKind> kinds;

    RandomFaultSchedule(Line line, long seed) {
        this.line = line;
        this.seed = new SplittableRandom(seed).nextLong();
        this.kinds = Stream.of(FaultKind.values())
                .filter(kind -> !candidates(kind).isEmpty())
                .toList();
    }

    /**
     * The fault that begins at this very instant, if any.
     *
     * @param underTrains gives the sections where a loss of shunt would show
     */
    Optional<InjectedFault> draw(Instant now, Supplier<List<SectionId>> underTrains) {
        long slot = Math.floorDiv(now.getEpochSecond(), SLOT_SECONDS);
        SplittableRandom random = new SplittableRandom(seed + slot);
        if (kinds.isEmpty()
                || now.getNano() != 0
                || now.getEpochSecond() != slot * SLOT_SECONDS + random.nextLong(SLOT_SECONDS)) {
            return Optional.empty();
        }
        FaultKind kind = kinds.get(Math.floorMod(slot + (seed >> 8), kinds.size()));
        Instant repaired = now.plusSeconds(random.nextLong(kind.shortestSeconds(), kind.longestSeconds() + 1));
        List<ObjectId> all = candidates(kind);
        List<? extends ObjectId> occupied = kind == FaultKind.LOSS_OF_SHUNT
                ? underTrains.get().stream().filter(all::contains).toList()
                : List.of();
        List<? extends ObjectId> objects = occupied.isEmpty() ? all : occupied;
        return Optional.of(
                new InjectedFault(kind, objects.get(random.nextInt(objects.size())), now, Optional.of(repaired)));
    }

    /** The faults are there to try the centre, so they befall only what it can see. */
    private List<ObjectId> candidates(FaultKind kind) {
        return kind.objectsOn(line).stream().filter(line::reports).toList();
    }
}
