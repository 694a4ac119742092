package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.problem.Place;
import dc1520.railway.track.Frog;
import dc1520.railway.track.Position;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Draws one throat of a template from the entry signals inward, so that points are numbered toward the centre: the
 * approach, the crossovers between the main line's tracks, and a ladder to each side. Every turnout stands on a level row
 * and its diagonal takes two columns.
 *
 * <pre>
 *                            ╭──── 3
 *  Н  ──┼──1────┼───7───11──╯───── I
 *            ╲    ╱
 *  НД ──┼─────3──5──┼───9───╮───── II
 *                            ╰──── 4
 * </pre>
 */
final class TemplateThroat {
    static final double USUAL_POINT_SPACING = 50;

    private static final int STEP = 3;
    private static final int POINTS_IN_SECTION = 3;

    /**
     * How much of each part a throat has.
     *
     * @param siding whether the ladder below has one more step, to a siding
     */
    record Size(ThroatLines lines, TemplateYard yard, boolean crossovers, boolean siding) {
        int through() {
            return lines.through();
        }

        int below() {
            return yard.lowestRow() - (through() - 1) + (siding ? 1 : 0);
        }

        int above() {
            return -yard.highestRow();
        }

        /** On single track both ladders start from one row, so the upper one starts a column later. */
        int stagger() {
            return through() == 1 ? 1 : 0;
        }

        int ladder() {
            return ThroatApproach.columns(lines) + (crossovers ? 2 * STEP * (through() - 1) : 0);
        }

        int columns() {
            return through() == 0 ? 0 : ladder() + Math.max(STEP * below(), STEP * above() + stagger());
        }

        boolean hasPoints() {
            return ladder() > 1 || below() > 0 || above() > 0;
        }

        /** Metres from the station's axis to the entry signals. */
        double reach(double pointSpacing) {
            return yard.length() / 2 + (columns() - ThroatGrid.ENTRY) * pointSpacing / 2;
        }
    }

    private final TrackPlan plan;
    private final Yaml settings;
    private final StationEntry station;
    private final Place place;
    private final TemplateYard yard;
    private final Direction throat;
    private final List<SectionEnd> lines;
    private final Size size;
    private final ThroatGrid grid;

    /** The turnouts of the ladder below the main line. */
    private final List<PlanSpot> lower = new ArrayList<>();

    TemplateThroat(TrackPlan plan, StationEntry station, Direction throat, List<SectionEnd> lines, Size size) {
        this.plan = plan;
        this.station = station;
        this.settings = station.settings();
        this.place = station.place();
        this.yard = size.yard();
        this.throat = throat;
        this.lines = lines;
        this.size = size;
        double pitch = settings.number("pointSpacing", USUAL_POINT_SPACING) / 2;
        this.grid = new ThroatGrid(plan, place, yard, throat, size.columns(), pitch);
    }

    /** Draws a station's throat, and returns the end of each station track, by row. */
    Map<Integer, PlanSpot> drawToTracks() {
        if (lines.isEmpty()) {
            rows().forEach(row -> grid.begin(row, 0, PlanSpot.Plain.BUFFER));
            return grid.tips();
        }
        drawPoints();
        rows().forEach(this::exit);
        if (size.siding()) {
            siding(lower.get(lower.size() - 1), lower.get(lower.size() - 2));
        }
        return grid.tips();
    }

    /** Draws the throat as far as its last points, and returns the innermost spot on each row. */
    Map<Integer, PlanSpot> drawPoints() {
        new ThroatApproach(grid, yard, throat, lines)
                .draw(size.lines().mainLines(), size.hasPoints(), settings.flag("siding", false));
        if (size.crossovers()) {
            crossovers();
        }
        int below = size.below();
        for (int step = 0; step < Math.max(below, size.above()); step++) {
            int column = size.ladder() + STEP * step;
            boolean full = step % POINTS_IN_SECTION == 0;
            if (step < below) {
                boolean joint = step + 1 < below && (full || (size.siding() && step + 2 == below));
                lower.add(branchOff(column, size.through() - 1 + step, 1, joint));
            }
            if (step < size.above()) {
                branchOff(column + size.stagger(), -step, -1, step + 1 < size.above() && full);
            }
        }
        return grid.tips();
    }

    /** A level crossing behind the entry signals. */
    void drawCrossing() {
        double at = grid.at(ThroatGrid.ENTRY / 2);
        String name = CrossingAssembly.nameAt(station.ordinate() + at);
        plan.roads.add(new TrackPlan.Road(name, at, List.of(), TrackPlan.Road.USUAL_APPROACH, true, place));
    }

    /**
     * Crossovers lead from every line track to the middle one and out again, so that each reaches every row by few
     * variants.
     */
    private void crossovers() {
        int last = size.through() - 1;
        int middle = size.through() / 2;
        int column = ThroatApproach.columns(size.lines());
        for (int row = 0; row < middle; row++, column += STEP) {
            crossover(column, row, row + 1, true);
        }
        for (int row = last; row > middle; row--, column += STEP) {
            if (row == middle + 1) {
                grid.extend(middle, column + 1, PlanSpot.Plain.JOINT);
            }
            crossover(column, row, row - 1, true);
        }
        for (int row = middle; row > 0; row--, column += STEP) {
            crossover(column, row, row - 1, row == last && size.below() > 0);
        }
        for (int row = middle; row < last; row++, column += STEP) {
            crossover(column, row, row + 1, false);
        }
    }

    /** @param joint whether a joint follows it on the row that it leaves */
    private void crossover(int column, int fromRow, int toRow, boolean joint) {
        PlanSpot first = grid.extend(fromRow, column, grid.turnout(Frog.ONE_IN_11));
        PlanSpot second = grid.extend(toRow, column + 2, grid.turnout(Frog.ONE_IN_11));
        plan.crossover(new TrackPlan.Pair(number(first) + "/" + number(second), first, second), yard.speed(), place);
        if (joint) {
            grid.extend(fromRow, column + 2, PlanSpot.Plain.JOINT);
        }
    }

    /** One step of a ladder: a turnout, and the diagonal that starts the next row. */
    private PlanSpot branchOff(int column, int row, int direction, boolean joint) {
        int next = row + direction;
        PlanSpot turnout = grid.extend(row, column, grid.turnout(yard.main(next) ? Frog.ONE_IN_18 : Frog.ONE_IN_11));
        PlanSpot corner = grid.begin(next, column + 2, joint ? PlanSpot.Plain.JOINT : PlanSpot.Plain.BEND);
        grid.link(turnout, corner, grid.newRail(), yard.speed(next));
        return turnout;
    }

    private void exit(int row) {
        Direction faces = throat.opposite();
        // A call-on signal may send a train only onto a track where nothing can come the other way.
        boolean callOn = lines.stream()
                .allMatch(line -> line.trackNames().stream()
                        .allMatch(track -> line.section().rightWay(track).isPresent()));
        PlanSpot joint = grid.extend(row, size.columns(), PlanSpot.Plain.JOINT);
        String name = NamingRules.letter(faces) + yard.name(row);
        plan.masts.add(new TrackPlan.Mast(
                name, joint, faces, Signal.Kind.EXIT, settings.flag("siding", false), callOn, place));
    }

    private void siding(PlanSpot turnout, PlanSpot protecting) {
        int row = yard.lowestRow() + 1;
        PlanSpot joint = grid.extend(row, size.columns(), PlanSpot.Plain.JOINT);
        grid.shuntingSignal(joint, throat.opposite());
        PlanSpot buffer = plan.spot(joint.at() / 3, row, PlanSpot.Plain.BUFFER, place);
        TrackPlan.Label label = new TrackPlan.Label(yard.name(row) + "П", Section.Kind.SIDING, Optional.empty(), place);
        plan.link(joint, buffer, plan.newRail(), Frog.ONE_IN_9.speedKmh(), Optional.of(label));
        grid.finish(row);
        if (settings.flag("zone", false)) {
            List<TrackPlan.Lie> guards = List.of(new TrackPlan.Lie(number(protecting), Position.PLUS));
            plan.zones.add(new TrackPlan.Zone("МУ1", List.of(number(turnout)), List.of(), guards, place));
        }
    }

    private IntStream rows() {
        return IntStream.rangeClosed(yard.highestRow(), yard.lowestRow());
    }

    private static String number(PlanSpot turnout) {
        return ((PlanSpot.Turnout) turnout.role()).number();
    }
}
