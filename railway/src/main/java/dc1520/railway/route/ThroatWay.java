package dc1520.railway.route;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A path through a throat, from one piece to where a movement ends. It is a linked list, so ways that merge share the
 * part after that.
 *
 * @param over the turnout at the far end of {@code first}
 * @param cost what its diverging moves add up to; the cheapest way is the basic route
 */
record ThroatWay(Heading first, Optional<Step.Over> over, Optional<ThroatWay> rest, Goal goal, int cost) {
    /** One more diverging move outweighs any difference in how sharp the turnouts are. */
    private static final int DIVERGING_MOVE = 1000;

    /**
     * Where a way ends.
     *
     * @param beyond the first piece after the way's last
     */
    record Goal(ObjectId end, Heading beyond) {}

    static ThroatWay ending(Heading last, Step step, ObjectId end) {
        return new ThroatWay(last, step.over(), Optional.empty(), new Goal(end, step.next()), cost(step));
    }

    /** The way from a signal that stands at the joint of the track it leads onto. */
    static ThroatWay straightOnto(Heading first, ObjectId end) {
        return new ThroatWay(first, Optional.empty(), Optional.empty(), new Goal(end, first), 0);
    }

    /** The sections that a route along it locks. */
    List<SectionId> sections() {
        return first.equals(goal.beyond())
                ? List.of()
                : path().stream().map(Heading::section).distinct().toList();
    }

    /** This way, begun one piece earlier; empty if that would need a point both ways. */
    Optional<ThroatWay> from(Heading earlier, Step step) {
        if (step.over().filter(this::contradicts).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new ThroatWay(earlier, step.over(), Optional.of(this), goal, cost + cost(step)));
    }

    List<Heading> path() {
        return parts().map(ThroatWay::first).toList();
    }

    List<Step.Over> turnouts() {
        return parts().flatMap(part -> part.over.stream()).toList();
    }

    private boolean contradicts(Step.Over need) {
        return parts().flatMap(part -> part.over.stream())
                .anyMatch(own -> own.position() != need.position()
                        && own.turnout().point().equals(need.turnout().point()));
    }

    private Stream<ThroatWay> parts() {
        return Stream.iterate(Optional.of(this), Optional::isPresent, part -> part.flatMap(ThroatWay::rest))
                .map(Optional::orElseThrow);
    }

    private static int cost(Step step) {
        return step.over()
                .filter(Step.Over::diverging)
                .map(over -> DIVERGING_MOVE - over.turnout().frog().ordinal())
                .orElse(0);
    }
}
