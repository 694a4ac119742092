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
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Draws one throat of a typical station on a grid of columns, from the entry signals inward, so that points are
 * numbered toward the centre. Every turnout stands on a level row and its diagonal takes two columns.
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
    private static final double USUAL_POINT_SPACING = 50;
    private static final int STEP = 3;
    private static final int CROSSOVER_COLUMNS = 6;
    private static final int POINTS_IN_SECTION = 3;

    private final TrackPlan plan;
    private final Yaml settings;
    private final StationEntry station;
    private final Place place;
    private final TemplateStation.Yard yard;
    private final Direction throat;
    private final List<SectionEnd> lines;
    private final double pitch;

    /** The innermost spot so far on each row. */
    private final Map<Integer, PlanSpot> tips = new TreeMap<>();

    private int columns;
    private int nextPoint;
    private int nextShunting;

    TemplateThroat(
            TrackPlan plan, StationEntry station, TemplateStation.Yard yard, Direction throat, List<SectionEnd> lines) {
        this.plan = plan;
        this.station = station;
        this.settings = station.settings();
        this.place = station.place();
        this.yard = yard;
        this.throat = throat;
        this.lines = lines;
        this.pitch = settings.number("pointSpacing", USUAL_POINT_SPACING) / 2;
        this.nextPoint = throat == Direction.ODD ? 1 : 2;
        this.nextShunting = nextPoint;
    }

    /**
     * @param extras whether the station's siding and crossing, if it has them, are in this throat
     * @return the end of each station track, by row
     */
    Map<Integer, PlanSpot> draw(boolean extras) {
        if (lines.isEmpty()) {
            rows().forEach(row -> tips.put(row, plan.spot(at(columns), row, PlanSpot.Plain.BUFFER, place)));
            return tips;
        }
        boolean siding = extras && settings.flag("siding", false);
        int lineTracks = lines.get(0).tracks();
        int below = yard.lowestRow() - (lineTracks - 1) + (siding ? 1 : 0);
        int above = -yard.highestRow();
        int stagger = lineTracks == 1 ? 1 : 0;
        int afterBranch = 1 + STEP * (lines.size() - 1);
        int ladder = afterBranch + (lineTracks == 2 ? CROSSOVER_COLUMNS : 0);
        columns = ladder + Math.max(STEP * below, STEP * above + stagger);

        entries(lineTracks);
        if (lineTracks == 2) {
            crossovers(afterBranch);
        }
        List<PlanSpot> lower = new ArrayList<>();
        for (int step = 0; step < Math.max(below, above); step++) {
            int column = ladder + STEP * step;
            if (step < below) {
                boolean joint = step + 1 < below && (step % POINTS_IN_SECTION == 0 || (siding && step + 2 == below));
                lower.add(branchOff(column, lineTracks - 1 + step, 1, joint));
            }
            if (step < above) {
                branchOff(column + stagger, -step, -1, step + 1 < above && step % POINTS_IN_SECTION == 0);
            }
        }
        rows().forEach(this::exit);
        if (siding) {
            siding(lower.get(below - 1), lower.get(below - 2));
        }
        if (extras && settings.flag("crossing", false)) {
            String name = CrossingAssembly.nameAt(station.ordinate() + at(-2));
            plan.roads.add(new TrackPlan.Road(name, at(-2), List.of(), TrackPlan.Road.USUAL_APPROACH, true, place));
        }
        return tips;
    }

    private void entries(int lineTracks) {
        String letter = NamingRules.letter(throat);
        SectionEnd main = lines.get(0);
        for (int row = 0; row < lineTracks; row++) {
            String track = main.trackNames().get(row);
            boolean wrong = main.wrongForArrival(track);
            entry(
                    new PlanSpot.End(
                            wrong ? letter + "Д" : letter,
                            track,
                            Optional.of(main.section().id().name())),
                    row);
        }
        int branches = lines.size() - 1;
        for (int branch = 0; branch < branches; branch++) {
            String name = letter + Template.BRANCH_LETTERS.charAt(branch);
            entry(
                    new PlanSpot.End(
                            name,
                            "I",
                            Optional.of(lines.get(branch + 1).section().id().name())),
                    lineTracks + branch);
        }
        // The lowest branch joins the one above it, and so on up to the main line.
        for (int merged = 0; merged < branches; merged++) {
            int row = lineTracks + branches - 1 - merged;
            PlanSpot corner = extend(row, STEP * merged + 1, merged == 0 ? PlanSpot.Plain.BEND : PlanSpot.Plain.JOINT);
            link(corner, extend(row - 1, STEP * (merged + 1), turnout(Frog.ONE_IN_11)), row);
            tips.remove(row);
        }
    }

    private void entry(PlanSpot.End end, int row) {
        tips.put(row, plan.spot(at(-4), row, end, place));
        PlanSpot joint = extend(row, 0, PlanSpot.Plain.JOINT);
        if (settings.flag("siding", false)) {
            shuntingSignal(joint, throat);
        }
    }

    /** One crossover each way, so that either line track reaches every station track. */
    private void crossovers(int column) {
        crossover(column, 0, 1);
        extend(0, column + 2, PlanSpot.Plain.JOINT);
        crossover(column + STEP, 1, 0);
        extend(1, column + STEP + 2, PlanSpot.Plain.JOINT);
    }

    private void crossover(int column, int fromRow, int toRow) {
        PlanSpot first = extend(fromRow, column, turnout(Frog.ONE_IN_11));
        PlanSpot second = extend(toRow, column + 2, turnout(Frog.ONE_IN_11));
        plan.crossover(new TrackPlan.Pair(number(first) + "/" + number(second), first, second), yard.speed(), place);
    }

    /** One step of a ladder: a turnout, and the diagonal that starts the next row. */
    private PlanSpot branchOff(int column, int row, int direction, boolean joint) {
        int next = row + direction;
        PlanSpot turnout = extend(row, column, turnout(yard.main(next) ? Frog.ONE_IN_18 : Frog.ONE_IN_11));
        PlanSpot corner = plan.spot(at(column + 2), next, joint ? PlanSpot.Plain.JOINT : PlanSpot.Plain.BEND, place);
        link(turnout, corner, next);
        tips.put(next, corner);
        return turnout;
    }

    private void exit(int row) {
        Direction faces = throat.opposite();
        // A call-on signal may send a train only onto double track, where nothing can come the other way.
        boolean callOn = lines.size() == 1 && lines.get(0).tracks() == 2;
        PlanSpot joint = extend(row, columns, PlanSpot.Plain.JOINT);
        String name = NamingRules.letter(faces) + yard.name(row);
        plan.masts.add(new TrackPlan.Mast(
                name, joint, faces, Signal.Kind.EXIT, settings.flag("siding", false), callOn, place));
    }

    private void siding(PlanSpot turnout, PlanSpot protecting) {
        int row = yard.lowestRow() + 1;
        PlanSpot joint = extend(row, columns, PlanSpot.Plain.JOINT);
        shuntingSignal(joint, throat.opposite());
        PlanSpot buffer = plan.spot(at(columns) / 3, row, PlanSpot.Plain.BUFFER, place);
        TrackPlan.Label label = new TrackPlan.Label(yard.name(row) + "П", Section.Kind.SIDING, Optional.empty(), place);
        plan.link(joint, buffer, plan.newRail(), Frog.ONE_IN_9.speedKmh(), Optional.of(label));
        tips.remove(row);
        if (settings.flag("zone", false)) {
            List<TrackPlan.Lie> guards = List.of(new TrackPlan.Lie(number(protecting), Position.PLUS));
            plan.zones.add(new TrackPlan.Zone("МУ1", List.of(number(turnout)), List.of(), guards, place));
        }
    }

    private void shuntingSignal(PlanSpot joint, Direction faces) {
        plan.masts.add(new TrackPlan.Mast("М" + nextShunting, joint, faces, Signal.Kind.SHUNTING, true, false, place));
        nextShunting += 2;
    }

    private PlanSpot.Turnout turnout(Frog frog) {
        PlanSpot.Turnout turnout = new PlanSpot.Turnout(String.valueOf(nextPoint), frog, Position.PLUS);
        nextPoint += 2;
        return turnout;
    }

    private PlanSpot extend(int row, int column, PlanSpot.Role role) {
        PlanSpot spot = plan.spot(at(column), row, role, place);
        link(Objects.requireNonNull(tips.put(row, spot)), spot, row);
        return spot;
    }

    private void link(PlanSpot one, PlanSpot other, int row) {
        plan.link(one, other, plan.newRail(), yard.speed(row), Optional.empty());
    }

    private double at(int column) {
        double fromAxis = yard.length() / 2 + (columns - column) * pitch;
        return throat == Direction.ODD ? -fromAxis : fromAxis;
    }

    private IntStream rows() {
        return IntStream.rangeClosed(yard.highestRow(), yard.lowestRow());
    }

    private static String number(PlanSpot turnout) {
        return ((PlanSpot.Turnout) turnout.role()).number();
    }
}
