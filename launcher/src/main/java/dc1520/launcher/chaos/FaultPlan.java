package dc1520.launcher.chaos;

import dc1520.launcher.chaos.Fault.Kind;
import dc1520.launcher.chaos.Fault.Lane;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Draws a run's faults. Each lane's kinds come from a shuffled deck, so a long run has all of them in like numbers. */
final class FaultPlan {
    /**
     * Faults that overlap, after which the system must become whole again.
     *
     * @param takeOver a server's fault that comes first and alone, so that the take-over can be timed
     */
    record Round(Optional<Fault> takeOver, List<Fault> together) {
        List<Fault> all() {
            return Stream.concat(takeOver.stream(), together.stream()).toList();
        }
    }

    private final Random random;
    private final Map<Lane, List<Kind>> decks = new EnumMap<>(Lane.class);

    private FaultPlan(long seed) {
        random = new Random(seed);
    }

    static List<Round> draw(int faults, long seed) {
        FaultPlan plan = new FaultPlan(seed);
        List<Round> rounds = new ArrayList<>();
        for (int left = faults;
                left > 0;
                left -= rounds.get(rounds.size() - 1).all().size()) {
            Round round = plan.round(rounds.size());
            int room = left - (round.takeOver().isPresent() ? 1 : 0);
            rounds.add(new Round(
                    round.takeOver(), round.together().stream().limit(room).toList()));
        }
        return rounds;
    }

    private Round round(int number) {
        if (number == 0) {
            return opening(Kind.KILL_SERVER, Kind.CUT_GATEWAY_FROM_BROKER, Kind.KILL_GATEWAY);
        }
        if (number == 1) {
            return opening(Kind.FREEZE_SERVER, Kind.FREEZE_GATEWAY, Kind.KILL_DATABASE);
        }
        Optional<Fault> takeOver = number % 2 == 1 ? Optional.of(fault(next(Lane.SERVER))) : Optional.empty();
        List<Fault> together = new ArrayList<>();
        for (Lane lane : Lane.values()) {
            boolean joins = switch (lane) {
                case SERVER -> takeOver.isEmpty() && random.nextBoolean();
                case GATEWAY, LINK -> true;
                case BROKER, DATABASE -> random.nextInt(4) > 0;
            };
            if (joins) {
                together.add(fault(next(lane)));
            }
        }
        return new Round(takeOver, together);
    }

    /** The last fault begins while the one before it lasts. */
    private Round opening(Kind takeOver, Kind first, Kind second) {
        Duration lasting = Duration.ofSeconds(4);
        return new Round(
                Optional.of(fault(takeOver)),
                List.of(
                        new Fault(first, 0, Relay.Cut.SILENT, Duration.ZERO, Duration.ofSeconds(1), lasting),
                        new Fault(second, 0, Relay.Cut.SILENT, Duration.ZERO, lasting, Duration.ofSeconds(1))));
    }

    private Kind next(Lane lane) {
        List<Kind> deck = decks.computeIfAbsent(lane, empty -> new ArrayList<>());
        if (deck.isEmpty()) {
            Stream.of(Kind.values()).filter(kind -> kind.lane == lane).forEach(deck::add);
            Collections.shuffle(deck, random);
        }
        return deck.remove(0);
    }

    /** Lengths fall on both sides of the system's time-outs. A killed part is away for as long again as it needs to start. */
    private Fault fault(Kind kind) {
        int longest = kind.name().startsWith("KILL") ? 3000 : 10_000;
        return new Fault(
                kind,
                random.nextInt(2),
                Relay.Cut.values()[random.nextInt(Relay.Cut.values().length)],
                Duration.ofSeconds(random.nextInt(60, 600) * (random.nextBoolean() ? 1L : -1L)),
                Duration.ofMillis(random.nextInt(4000)),
                Duration.ofMillis(random.nextInt(1000, longest)));
    }
}
