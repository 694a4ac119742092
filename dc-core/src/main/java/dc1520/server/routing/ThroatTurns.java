package dc1520.server.routing;

import dc1520.railway.indication.Occupancy;
import dc1520.railway.plan.RunId;
import dc1520.railway.route.Route;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Keeps a throat for a train that has long waited to cross it, for one round of routing. Without this, trains whose routes
 * are set far ahead could keep its way locked between them for as long as they follow each other.
 */
final class ThroatTurns {

    /** A train gets its turn after this wait, and no other is held for it longer than this. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private record Turn(RunId run, Route route) {}

    private final Surroundings around;
    private final List<Turn> turns = new ArrayList<>();

    ThroatTurns(Surroundings around) {
        this.around = around;
    }

    /** Whether a train that other routes keep from this one should have its turn. */
    boolean due(Route route, Duration waited) {
        return waited.compareTo(PATIENCE) >= 0
                && around.desk().applies(RuleChange.ROUTING_GIVES_TURNS_IN_A_THROAT)
                && route.destinations().stream()
                        .allMatch(section -> around.picture().occupancy(section) == Occupancy.CLEAR);
    }

    void keep(RunId run, Route route) {
        turns.add(new Turn(run, route));
    }

    /** Names the train whose turn another's route would take. */
    Optional<Phrase> against(RunId run, Route route, Duration waited) {
        return turns.stream()
                .filter(turn -> waited.compareTo(PATIENCE) < 0
                        && !turn.run().equals(run)
                        && around.desk().railway().routes().hostile(route, turn.route()))
                .findFirst()
                .map(turn ->
                        Phrase.of("wait.train-first", "train", around.switches().numberOf(turn.run())));
    }
}
