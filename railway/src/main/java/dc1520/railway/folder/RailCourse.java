package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks that the places of a rail follow each other. A rail runs from left to right, unless it turns back, which it
 * does only from one bend to another on a different row. Any other step backward is a mistyped ordinate.
 */
final class RailCourse {
    private final List<PlanSpot> spots;

    /** @param spots one for each item that has a place, in the order in which they are written */
    RailCourse(List<PlanSpot> spots) {
        this.spots = spots;
    }

    /** The direction in which the rail should come to each spot. One that turns back may start in either. */
    List<Direction> directions() {
        List<Direction> leftward = from(Direction.EVEN);
        boolean startsLeftward = leftward.contains(Direction.ODD)
                && IntStream.range(1, spots.size()).allMatch(i -> advances(i, leftward.get(i)));
        return startsLeftward ? leftward : from(Direction.ODD);
    }

    /** What is wrong with one step, if anything. */
    static Optional<String> defect(PlanSpot from, PlanSpot to, Direction direction) {
        if (advances(from, to, direction)) {
            return Optional.empty();
        }
        String step = to.title() + " is not to the " + (direction == Direction.ODD ? "right" : "left") + " of "
                + from.title();
        return Optional.of(
                direction == Direction.ODD
                        ? "a rail is written from left to right, but " + step
                                + "; a loop turns back from one bend to a bend on another row"
                        : "this rail has turned back to the left, but " + step);
    }

    private List<Direction> from(Direction first) {
        List<Direction> directions = new ArrayList<>();
        Direction direction = first;
        for (int i = 0; i < spots.size(); i++) {
            if (i > 1 && advances(i, direction.opposite()) && turns(spots.get(i - 1), spots.get(i))) {
                direction = direction.opposite();
            }
            directions.add(direction);
        }
        return directions;
    }

    private boolean advances(int index, Direction direction) {
        return advances(spots.get(index - 1), spots.get(index), direction);
    }

    private static boolean advances(PlanSpot from, PlanSpot to, Direction direction) {
        return direction == Direction.ODD ? to.at() > from.at() : to.at() < from.at();
    }

    private static boolean turns(PlanSpot from, PlanSpot to) {
        return from.role() == PlanSpot.Plain.BEND && to.role() == PlanSpot.Plain.BEND && from.row() != to.row();
    }
}
