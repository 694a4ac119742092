package dc1520.server.schedule;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Looks for the order of trains with the least weighted delay. Wherever one train held up another it tries them the
 * other way round, and follows that pair on for a few stations; when nothing helps it changes the order at random,
 * which is called a shake, and goes on. The effort is a count of steps, so the same traffic always gives the same
 * answer.
 */
public final class Search {
    /** How many further meetings of one pair a move may turn round. */
    private static final int FOLLOW_ON = 3;

    /** Shakes in a row that may fail before the search stops. */
    private static final int SHAKES = 200;

    /** The most moves in one shake. */
    private static final int DEEPEST_SHAKE = 5;
    /** Shakes that go on from one another before the search returns to its best. */
    private static final int WALK = 4;

    private record Candidate(List<Precedence> precedences, Schedule schedule, double cost) {}

    private final Traffic traffic;
    private final IndexedJourney[] indexedJourneys;
    private final Predicate<Precedence> mayChange;
    private final Random lots;
    private long stepsLeft;

    private Search(Traffic traffic, Predicate<Precedence> mayChange, long steps) {
        this.traffic = traffic;
        this.indexedJourneys = IndexedJourney.of(traffic);
        this.mayChange = mayChange;
        this.stepsLeft = steps;
        // The seed comes from the traffic, so a run can be repeated, yet next minute's search tries other things.
        this.lots = new Random(
                traffic.journeys().stream().mapToLong(Traffic.Journey::since).sum());
    }

    /** Never worse than the order it starts from. */
    public static Schedule improve(
            Traffic traffic, List<Precedence> present, Predicate<Precedence> mayChange, long steps) {
        return new Search(traffic, mayChange, steps).from(present).schedule();
    }

    private Candidate from(List<Precedence> present) {
        Candidate kept = play(present);
        Candidate loose = play(present.stream().filter(mayChange.negate()).toList());
        boolean keptFirst = kept.cost() <= loose.cost();
        Candidate best =
                better(descend(keptFirst ? kept : loose, Set.of()), descend(keptFirst ? loose : kept, Set.of()));
        Candidate walker = best;
        for (int failures = 0;
                failures < SHAKES && stepsLeft > 0 && !moves(best).isEmpty();
                failures++) {
            Candidate origin = failures % WALK == 0 ? best : walker;
            Candidate shaken = shake(origin, 1 + failures % DEEPEST_SHAKE);
            Set<Precedence> shakenIn = new HashSet<>(shaken.precedences());
            origin.precedences().forEach(shakenIn::remove);
            walker = descend(shaken, shakenIn);
            if (better(best, walker) != best) {
                best = descend(walker, Set.of());
                failures = -1;
            }
        }
        return best;
    }

    /**
     * Tries each hindrance once, the soonest first. After a shake the easiest gain would be to undo it, so its moves
     * stay, and the others are tried in a random order.
     */
    private Candidate descend(Candidate start, Set<Precedence> staying) {
        Candidate best = start;
        Set<Precedence> tried = new HashSet<>(staying);
        while (stepsLeft > 0) {
            List<Precedence> untried = new ArrayList<>(moves(best));
            untried.removeAll(tried);
            if (untried.isEmpty()) {
                break;
            }
            Precedence move = untried.get(staying.isEmpty() ? 0 : lots.nextInt(untried.size()));
            tried.add(move);
            best = better(best, turnRound(best, move));
        }
        return best;
    }

    private Candidate turnRound(Candidate from, Precedence hindrance) {
        Candidate step = play(with(from.precedences(), hindrance.reversed()));
        Candidate best = step;
        for (int i = 0; i < FOLLOW_ON && best.cost() >= from.cost(); i++) {
            List<Precedence> given = step.precedences();
            Optional<Precedence> again = moves(step).stream()
                    .filter(next -> next.samePair(hindrance)
                            && next.first() == hindrance.first()
                            && !given.contains(next.reversed()))
                    .findFirst();
            if (again.isEmpty()) {
                break;
            }
            step = play(with(given, again.get().reversed()));
            best = better(best, step);
        }
        return best;
    }

    private Candidate shake(Candidate from, int times) {
        List<Precedence> moves = new ArrayList<>(moves(from));
        if (lots.nextInt(3) == 0) {
            from.schedule().closeBehind.stream().filter(mayChange).forEach(moves::add);
        }
        if (moves.isEmpty() || times == 0) {
            return from;
        }
        Precedence turned = moves.get(lots.nextInt(moves.size()));
        List<Precedence> precedences = with(from.precedences(), turned.reversed());
        if (lots.nextBoolean()) {
            precedences = firstEverywhere(from.precedences(), turned);
        }
        return shake(play(precedences), times - 1);
    }

    /** Sends the train that was held up ahead of the other all the way, and lets it yield to nobody. */
    private List<Precedence> firstEverywhere(List<Precedence> precedences, Precedence hindrance) {
        List<Precedence> changed = new ArrayList<>(precedences);
        changed.removeIf(old -> old.second() == hindrance.second() && mayChange.test(old));
        changed.add(hindrance.reversed());
        traffic.journeys().get(hindrance.second()).visits().stream()
                .map(visit -> new Precedence(visit.link(), hindrance.second(), hindrance.first()))
                .filter(ahead -> ahead.link() >= 0 && mayChange.test(ahead) && !changed.contains(ahead))
                .forEach(changed::add);
        return changed;
    }

    private List<Precedence> moves(Candidate candidate) {
        return candidate.schedule().hindrances.stream().filter(mayChange).toList();
    }

    private static List<Precedence> with(List<Precedence> precedences, Precedence added) {
        List<Precedence> changed = new ArrayList<>(precedences);
        changed.remove(added.reversed());
        changed.add(added);
        return changed;
    }

    /** Precedences that made no difference are dropped, so that they do not stand in the way of later moves. */
    private Candidate play(List<Precedence> precedences) {
        Schedule schedule = Playout.of(traffic, indexedJourneys, precedences);
        List<Precedence> needed = new ArrayList<>(precedences);
        needed.removeIf(precedence -> !schedule.binding.contains(precedence) && mayChange.test(precedence));
        stepsLeft -= schedule.steps;
        return new Candidate(needed, schedule, schedule.cost());
    }

    /** A tie goes to the first, so that a plan does not change for nothing. */
    private static Candidate better(Candidate one, Candidate other) {
        return other.cost() < one.cost() - 1 ? other : one;
    }
}
