package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads from the drawing which leg of a turnout is which, and whether each spot has the rails that it needs. */
final class PlanGeometry {
    record Legs(TrackPlan.Link toe, TrackPlan.Link straight, TrackPlan.Link diverging) {}

    private final TrackPlan plan;

    PlanGeometry(TrackPlan plan) {
        this.plan = plan;
    }

    /** The toe is on the side with one rail, and the straight leg is the one that best continues it. */
    Legs legs(PlanSpot turnout) {
        Direction facing = plan.leaving(turnout, Direction.ODD).size() == 2 ? Direction.ODD : Direction.EVEN;
        TrackPlan.Link toe = plan.leaving(turnout, facing.opposite()).get(0);
        List<TrackPlan.Link> legs = plan.leaving(turnout, facing).stream()
                .sorted(Comparator.comparing(leg -> Math.abs(leg.slope() - toe.slope())))
                .toList();
        return new Legs(toe, legs.get(0), legs.get(1));
    }

    /** What is wrong with the rails that meet at a spot, if anything. */
    Optional<String> defect(PlanSpot spot) {
        int left = plan.leaving(spot, Direction.EVEN).size();
        int right = plan.leaving(spot, Direction.ODD).size();
        String has = spot.title() + " has " + left + " on its left and " + right + " on its right";
        if (spot.role() instanceof PlanSpot.Turnout) {
            String loose = left + right < 3 ? "loose track end: " : "";
            return unless(left * right == 2, loose + "a turnout joins one rail to two, but " + has);
        }
        if (spot.role() == PlanSpot.Plain.DIAMOND) {
            boolean two =
                    plan.at(spot).stream().map(TrackPlan.Link::rail).distinct().count() == 2;
            return unless(left == 2 && right == 2 && two, "two rails must run through a diamond, but the " + has);
        }
        if (spot.role() == PlanSpot.Plain.BUFFER || spot.role() instanceof PlanSpot.End) {
            return unless(
                    left + right == 1, spot.title() + " must be the first or last item of a rail that has others");
        }
        return unless(
                (left == 1 && right == 1) || plan.turns.contains(spot),
                "loose track end: the rail stops at the " + spot.title()
                        + "; finish it with a buffer, an end or a point");
    }

    private static Optional<String> unless(boolean sound, String message) {
        return sound ? Optional.empty() : Optional.of(message);
    }
}
