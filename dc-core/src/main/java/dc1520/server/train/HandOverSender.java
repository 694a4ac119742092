package dc1520.server.train;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Section;
import dc1520.server.core.Desk;
import dc1520.server.core.internal.RuleChange;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells the neighbouring areas which train has entered a section of a border station.
 *
 * @param fromNeighbour whether a label came in a neighbour's hand-over
 */
record HandOverSender(Desk desk, Predicate<TrainLabel> fromNeighbour) {

    /** @param before the movement as it was last published, unless it is new */
    void moved(@Nullable Movement before, Movement movement) {
        boolean newLabel = before == null || !before.label().equals(movement.label());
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
                            new TrainHandOver(head.section(), head.entered().at(), head.direction(), movement.label()))
                    : Optional.empty();
        }
        return movement.visits().stream()
                .filter(visit -> desk.owns(visit.track()))
                .reduce((earlier, later) -> later)
                .map(last -> new TrainHandOver(last.track(), last.entered().at(), head.direction(), movement.label()));
    }

    private void send(TrainHandOver handOver) {
        List<AreaId> watchers = desk.line().watchers(handOver.section().station());
        watchers.subList(1, watchers.size()).forEach(area -> desk.handOver(area, handOver));
    }
}
