package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.track.Frog;
import java.util.List;
import java.util.Optional;

/**
 * Draws the outer part of a template's throat: an end for every line track, and the points by which each branch joins
 * the line section above it, track to track. A branch of several tracks crosses by diamonds those in its way.
 *
 * <pre>
 *  Н   ──┼───────1──
 *               ╱
 *  НД  ──┼────╳─┼3──
 *           ╱   ╱
 *  НБ  ──┼─╯  ╱
 *  НБД ──┼──╯
 * </pre>
 */
final class ThroatApproach {
    /** Entry signals from branches are НБ, НВ and so on. Д is kept for the wrong track, and М for transfer signals. */
    static final String BRANCH_LETTERS = "БВГЕЖИКЛРСТУФЦШЭЮЯ";

    private final ThroatGrid grid;
    private final TemplateYard yard;
    private final Direction throat;
    private final List<SectionEnd> lines;

    /** @param lines from the top down; none has more tracks than the one above it */
    ThroatApproach(ThroatGrid grid, TemplateYard yard, Direction throat, List<SectionEnd> lines) {
        this.grid = grid;
        this.yard = yard;
        this.throat = throat;
        this.lines = lines;
    }

    /** The first column that is free after the branches have joined. */
    static int columns(ThroatLines lines) {
        return 1 + lines.branches().stream().mapToInt(ThroatApproach::width).sum();
    }

    private static int width(int branchTracks) {
        return 1 + 2 * branchTracks;
    }

    /**
     * @param mainLines how many of the line sections are not branches
     * @param joints whether a section without points lies behind each entry signal
     * @param shunting whether a shunting signal stands at the inner end of that section
     */
    void draw(int mainLines, boolean joints, boolean shunting) {
        int row = 0;
        for (int index = 0; index < lines.size(); index++) {
            SectionEnd line = lines.get(index);
            Optional<String> toward = Optional.of(line.section().id().name());
            for (String track : line.trackNames()) {
                grid.begin(row, ThroatGrid.ENTRY, new PlanSpot.End(endName(index, track), track, toward));
                if (joints) {
                    PlanSpot joint = grid.extend(row, 0, PlanSpot.Plain.JOINT, speed(line, row));
                    if (shunting) {
                        grid.shuntingSignal(joint, throat);
                    }
                }
                row++;
            }
        }
        // The lowest branch joins the one above it, and so on up to the main line.
        int column = 0;
        for (int index = lines.size() - 1; index >= mainLines; index--) {
            int tracks = lines.get(index).tracks();
            row -= tracks;
            for (int track = 0; track < tracks; track++) {
                join(index, row, row + track, column + 1);
            }
            column += width(tracks);
        }
    }

    /** Where Д alone does not tell the ends of one line section apart, each begins with its track's number. */
    private String endName(int index, String track) {
        SectionEnd line = lines.get(index);
        long kinds =
                line.trackNames().stream().map(line::wrongForArrival).distinct().count();
        return (kinds < line.tracks() ? track : "")
                + NamingRules.letter(throat)
                + (index == 0 ? "" : BRANCH_LETTERS.substring(index - 1, index))
                + (line.wrongForArrival(track) ? "Д" : "");
    }

    /** Draws the diagonal from the branch track on row {@code from}; the branch's first track is on row {@code top}. */
    private void join(int index, int top, int from, int column) {
        SectionEnd branch = lines.get(index);
        SectionEnd joined = lines.get(index - 1);
        boolean single = branch.tracks() == 1;
        int speed = speed(branch, from);
        int to = from - branch.tracks();
        PlanSpot.Role corner = single && index == lines.size() - 1 ? PlanSpot.Plain.BEND : PlanSpot.Plain.JOINT;
        PlanSpot last = grid.extend(from, column, corner, speed);
        grid.finish(from);
        int rail = grid.newRail();
        for (int row = top - 1; row > to; row--) {
            int at = column + 2 * (from - row);
            PlanSpot diamond = grid.extend(row, at, PlanSpot.Plain.DIAMOND, speed(joined, row));
            grid.extend(row, at + 1, PlanSpot.Plain.JOINT, speed(joined, row));
            grid.link(last, diamond, rail, speed);
            last = grid.spot(row - 0.5, at + 1, PlanSpot.Plain.JOINT);
            grid.link(diamond, last, rail, speed);
        }
        PlanSpot.Turnout turnout = grid.turnout(single ? Frog.ONE_IN_11 : Frog.ONE_IN_18);
        grid.link(last, grid.extend(to, column + 2 * branch.tracks(), turnout, speed(joined, to)), rail, speed);
    }

    /** A single-track branch is as slow as a loop on its row. */
    private int speed(SectionEnd line, int row) {
        return line.tracks() == 1 ? yard.speed(row) : yard.speed();
    }
}
