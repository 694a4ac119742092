package dc1520.launcher.chaos;

import dc1520.launcher.chaos.Fault.Kind;
import dc1520.launcher.chaos.Fault.Lane;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Draws a run's faults. One round in three mixes kills, freezes and cuts at random. The others are set rounds: each
 * tests one reaction, so it has no other fault that could excuse a failure. Kinds are drawn from shuffled lists, so a
 * long run has all of them about equally often.
 */
final class FaultPlan {
    private static final List<Kind> SERVER = List.of(Kind.KILL_SERVER, Kind.FREEZE_SERVER, Kind.ISOLATE_SERVER);
    private static final List<Kind> GATEWAY =
            List.of(Kind.KILL_GATEWAY, Kind.FREEZE_GATEWAY, Kind.CUT_GATEWAY_FROM_FIELD);
    private static final List<Kind> LINK =
            List.of(Kind.CUT_GATEWAY_FROM_BROKER, Kind.CUT_SERVER_FROM_BROKER, Kind.CUT_SERVER_FROM_DATABASE);
    private static final List<Kind> BROKER = List.of(Kind.KILL_BROKER, Kind.FREEZE_BROKER);
    private static final List<Kind> DATABASE = List.of(Kind.KILL_DATABASE, Kind.FREEZE_DATABASE);

    /** The main fault of each set round. */
    private static final List<Kind> SET = List.of(
            Kind.KILL_SERVER_WITHOUT_DATABASE,
            Kind.REWIND_DATABASE,
            Kind.SKEW_GATEWAY_CLOCK,
            Kind.SKEW_GATEWAY_CLOCK_BY_HOURS,
            Kind.FAIL_GATEWAY_DISK,
            Kind.NEARLY_FILL_GATEWAY_DISK,
            Kind.DELETE_TOPICS,
            Kind.RECREATE_TOPIC);

    /**
     * Faults that overlap, after which the system must recover.
     *
     * @param takeOver a server's fault that comes first and alone, so that the take-over can be timed
     * @param restrictions when, from the start of the round, every station is given a stop and a lock
     */
    record Round(Optional<Fault> takeOver, List<Fault> together, List<Duration> restrictions) {
        List<Fault> all() {
            return Stream.concat(takeOver.stream(), together.stream()).toList();
        }
    }

    private final Random random;
    private final Map<List<Kind>, List<Kind>> decks = new HashMap<>();
    private final Map<Kind, Boolean> lastSkewAhead = new HashMap<>();

    private FaultPlan(long seed) {
        random = new Random(seed);
    }

    /** @param wanted only rounds that have one of these kinds are played; there must be at least one */
    static List<Round> draw(int faults, long seed, Set<Kind> wanted) {
        FaultPlan plan = new FaultPlan(seed);
        List<Round> rounds = new ArrayList<>();
        for (int number = 0, left = faults; left > 0; number++) {
            Round round = plan.round(number);
            if (round.all().stream().map(Fault::kind).anyMatch(wanted::contains)) {
                int room = left - (round.takeOver().isPresent() ? 1 : 0);
                rounds.add(new Round(
                        round.takeOver(), round.together().stream().limit(room).toList(), round.restrictions()));
                left -= round.all().size();
            }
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
        return number % 3 == 1 ? mixed(number % 2 == 1) : set(next(SET));
    }

    /** The last fault begins while the one before it lasts. */
    private Round opening(Kind takeOver, Kind first, Kind second) {
        return new Round(Optional.of(drawn(takeOver)), List.of(timed(first, 1, 4), timed(second, 4, 1)), List.of());
    }

    private Round mixed(boolean timedTakeOver) {
        Optional<Fault> takeOver = timedTakeOver ? Optional.of(drawn(next(SERVER))) : Optional.empty();
        List<Fault> together = new ArrayList<>();
        if (!timedTakeOver && random.nextBoolean()) {
            together.add(drawn(next(SERVER)));
        }
        together.add(drawn(next(GATEWAY)));
        together.add(drawn(next(LINK)));
        for (List<Kind> kinds : List.of(BROKER, DATABASE)) {
            if (random.nextInt(4) > 0) {
                together.add(drawn(next(kinds)));
            }
        }
        return new Round(takeOver, together, List.of());
    }

    /**
     * With the database down, stops and locks are given twice: before a server knows that it is down, and after. A
     * wrong clock is combined with a cut link, so that it stamps a backlog too.
     */
    private Round set(Kind main) {
        return switch (main) {
            case KILL_SERVER_WITHOUT_DATABASE ->
                round(List.of(2, 5), timed(Kind.KILL_DATABASE, 1, 10), timed(main, 9, 1));
            case REWIND_DATABASE -> round(List.of(3), timed(main, 0, 5));
            case SKEW_GATEWAY_CLOCK, SKEW_GATEWAY_CLOCK_BY_HOURS ->
                round(List.of(2), timed(main, 0, 16), timed(Kind.CUT_GATEWAY_FROM_BROKER, 6, 5));
            case FAIL_GATEWAY_DISK -> round(List.of(3), timed(main, 0, 13), timed(Kind.DELAY_COIL_WRITE, 6, 4));
            case NEARLY_FILL_GATEWAY_DISK -> round(List.of(), timed(main, 0, 9), timed(Kind.HOLD_COILS, 1, 8));
            default -> round(List.of(), timed(main, 0, 0));
        };
    }

    private static Round round(List<Integer> restrictAtSeconds, Fault... together) {
        return new Round(
                Optional.empty(),
                List.of(together),
                restrictAtSeconds.stream().map(Duration::ofSeconds).toList());
    }

    private Kind next(List<Kind> kinds) {
        List<Kind> deck = decks.computeIfAbsent(kinds, empty -> new ArrayList<>());
        if (deck.isEmpty()) {
            deck.addAll(kinds);
            Collections.shuffle(deck, random);
        }
        return deck.remove(0);
    }

    private Fault timed(Kind kind, int afterSeconds, int lastingSeconds) {
        return new Fault(
                kind,
                random.nextInt(2),
                CuttableRelay.Cut.SILENT,
                kind.lane == Lane.CLOCK ? skew(kind) : Duration.ZERO,
                Duration.ofSeconds(afterSeconds),
                Duration.ofSeconds(lastingSeconds));
    }

    /** Each kind of skew is ahead and behind in turn. */
    private Duration skew(Kind kind) {
        boolean ahead = lastSkewAhead.merge(kind, random.nextBoolean(), (last, drawn) -> !last);
        Duration size = kind == Kind.SKEW_GATEWAY_CLOCK
                ? Duration.ofSeconds(random.nextInt(60, 600))
                : Duration.ofMinutes(random.nextInt(2 * 60, 12 * 60));
        return ahead ? size : size.negated();
    }

    /** Lengths fall on both sides of the system's time-outs. A killed part is away for as long again as it needs to start. */
    private Fault drawn(Kind kind) {
        int longest = kind.name().startsWith("KILL") ? 3000 : 10_000;
        return new Fault(
                kind,
                random.nextInt(2),
                CuttableRelay.Cut.values()[random.nextInt(CuttableRelay.Cut.values().length)],
                Duration.ZERO,
                Duration.ofMillis(random.nextInt(4000)),
                Duration.ofMillis(random.nextInt(1000, longest)));
    }
}
