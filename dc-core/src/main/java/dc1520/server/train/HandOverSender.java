package dc1520.server.train;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Section;
import dc1520.server.core.Desk;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.plan.Plans;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells the neighbouring areas which train has entered a section of a border station.
 *
 * @param fromNeighbour whether a label came in a neighbour's hand-over
 */
record HandOverSender(Desk desk, Plans plans, Predicate<TrainLabel> fromNeighbour) {

    /** @param before the movement as it was last published, unless it is new */
    void moved(@Nullable Movement before, Movement movement) {
        boolean newLabel = before == null || !before.label().equals(movement.label());
        if (movement.typed().isPresent() && (before == null || !newLabel)) {
            // The typed call has been told already.
            return;
        }
        if (desk.applies(RuleChange.HAND_OVERS_NOT_ECHOED)
                && !desk.owns(movement.head().section())
                && before != null
                && newLabel
                && fromNeighbour.test(movement.label())) {
            // Two labels on their way at once would otherwise go back and forth for ever.
            return;
        }
        Optional<TrainHandOver> former = Optional.ofNullable(before).flatMap(old -> handOver(old, false));
        handOver(movement, newLabel)
                .filter(next -> !former.equals(Optional.of(next)))
                .ifPresent(this::send);
    }

    /**
     * The hand-over that describes a movement. A train is over a throat in seconds, so there it has one only when its
     * label is new. A train that is over the border already may have been named late, and is known by its last track here.
     */
    private Optional<TrainHandOver> handOver(Movement movement, boolean newLabel) {
        HeldSection head = movement.head();
        if (desk.owns(head.section())) {
            return newLabel || desk.line().section(head.section()).kind() != Section.Kind.THROAT
                    ? Optional.of(
                            handOver(movement, head.section(), head.entered().at()))
                    : Optional.empty();
        }
        return movement.visits().stream()
                .filter(visit -> desk.owns(visit.track()))
                .reduce((earlier, later) -> later)
                .map(last -> handOver(movement, last.track(), last.entered().at()));
    }

    private TrainHandOver handOver(Movement movement, SectionId section, Instant entered) {
        Optional<Integer> next = plans.run(movement.label().run())
                .map(run -> new CallMatcher(desk.line(), run))
                .filter(plan -> plan.repeatsAStation() || plan.changesNumber())
                .map(plan -> nextCall(plan, movement, section));
        Direction direction =
                movement.heldSection(section).orElse(movement.head()).direction();
        return new TrainHandOver(section, entered, direction, movement.label(), next);
    }

    /** The first call that a train had not made when it entered its head's section, or the track of an earlier visit. */
    private static int nextCall(CallMatcher plan, Movement movement, SectionId section) {
        int[] calls = plan.ofVisits(movement);
        for (int i = calls.length - 1; i >= 0 && !movement.head().section().equals(section); i--) {
            if (calls[i] >= 0 && movement.visits().get(i).track().equals(section)) {
                return calls[i] + 1;
            }
        }
        return plan.next(movement);
    }

    private void send(TrainHandOver handOver) {
        List<AreaId> watchers = desk.line().watchers(handOver.section().station());
        watchers.subList(1, watchers.size()).forEach(area -> desk.handOver(area, handOver));
    }
}
