package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.line.Signal;
import dc1520.railway.problem.Place;
import dc1520.railway.track.Frog;
import dc1520.railway.track.Position;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The rows and columns on which one throat of a template is drawn. Columns count from the entry signals inward, and
 * points and shunting signals are numbered in the order in which they are drawn.
 */
final class ThroatGrid {
    /** The column of the entry signals. */
    static final int ENTRY = -4;

    private final TrackPlan plan;
    private final Place place;
    private final TemplateYard yard;
    private final Direction throat;
    private final int columns;
    private final double pitch;

    /** The innermost spot so far on each row. */
    private final Map<Integer, PlanSpot> tips = new TreeMap<>();

    private final Map<Integer, Integer> rails = new HashMap<>();
    private int nextPoint;
    private int nextShunting;

    /** @param pitch metres between columns */
    ThroatGrid(TrackPlan plan, Place place, TemplateYard yard, Direction throat, int columns, double pitch) {
        this.plan = plan;
        this.place = place;
        this.yard = yard;
        this.throat = throat;
        this.columns = columns;
        this.pitch = pitch;
        this.nextPoint = throat == Direction.ODD ? 1 : 2;
        this.nextShunting = nextPoint;
    }

    Map<Integer, PlanSpot> tips() {
        return tips;
    }

    /** A spot that is on no row's rail. */
    PlanSpot spot(double row, int column, PlanSpot.Role role) {
        return plan.spot(at(column), row, role, place);
    }

    PlanSpot begin(int row, int column, PlanSpot.Role role) {
        PlanSpot spot = spot(row, column, role);
        tips.put(row, spot);
        return spot;
    }

    PlanSpot extend(int row, int column, PlanSpot.Role role) {
        return extend(row, column, role, yard.speed(row));
    }

    PlanSpot extend(int row, int column, PlanSpot.Role role, int speed) {
        PlanSpot last = Objects.requireNonNull(tips.get(row));
        PlanSpot spot = begin(row, column, role);
        link(last, spot, rails.computeIfAbsent(row, first -> plan.newRail()), speed);
        return spot;
    }

    void finish(int row) {
        tips.remove(row);
    }

    int newRail() {
        return plan.newRail();
    }

    void link(PlanSpot one, PlanSpot other, int rail, int speed) {
        plan.link(one, other, rail, speed, Optional.empty());
    }

    PlanSpot.Turnout turnout(Frog frog) {
        PlanSpot.Turnout turnout = new PlanSpot.Turnout(String.valueOf(nextPoint), frog, Position.PLUS);
        nextPoint += 2;
        return turnout;
    }

    void shuntingSignal(PlanSpot joint, Direction faces) {
        plan.masts.add(new TrackPlan.Mast("М" + nextShunting, joint, faces, Signal.Kind.SHUNTING, true, false, place));
        nextShunting += 2;
    }

    /** Metres from the station's axis. */
    double at(int column) {
        double fromAxis = yard.length() / 2 + (columns - column) * pitch;
        return throat == Direction.ODD ? -fromAxis : fromAxis;
    }
}
