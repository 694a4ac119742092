package dc1520.railway.plan.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.LoadLimits;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Piece;
import dc1520.railway.track.TrackGraph;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Says where a train's consist keeps it from passing, waiting or ending. One thread uses it at a time. */
public final class TrackLimits {

    /** What a train does on a track. */
    public enum Use {
        PASS,
        /** It stands there and then leaves, as at a stop or at its start. */
        WAIT,
        END
    }

    /** Why a train may not use a track. */
    public enum Bar {
        TOO_SHORT,
        GRADE,
        EXPLOSIVES,
        OUT_OF_GAUGE
    }

    /** All of a run that decides between the tracks of one station, as a key for answers that are kept. */
    public record Fit(double length, boolean explosives, boolean outOfGauge) {

        public static Fit of(PlannedRun run) {
            return new Fit(run.length(), marked(run, Load.Mark.EXPLOSIVES), marked(run, Load.Mark.OUT_OF_GAUGE));
        }

        public Fit withLength(double metres) {
            return new Fit(metres, explosives, outOfGauge);
        }
    }

    private final RunRoutes routes;
    private final Line line;
    private final LoadLimits limits;
    private final Approaches approaches;

    public TrackLimits(RunRoutes routes) {
        this.routes = routes;
        this.line = routes.line();
        this.limits = line.loadLimits();
        this.approaches = new Approaches(line);
    }

    /**
     * A grade does not bar the station at which a run starts or ends, since the train is not stopped on its way there.
     *
     * @param facing the way that the train faces on the station's plan
     */
    public Optional<Bar> against(PlannedRun run, StationTrack track, Direction facing, Use use) {
        StationId station = track.section().station();
        return against(Fit.of(run), track.section(), use != Use.PASS)
                .or(() -> Optional.of(Bar.GRADE)
                        .filter(any -> use == Use.WAIT && stalls(run, station, facing) && !onlyStartsAt(run, station)));
    }

    /** Why a train must not be held at the entry signal of a call. A long one would foul a crossing or the station behind. */
    public Optional<Bar> outside(RunCall call) {
        PlannedRun run = call.run();
        if (call.index() == 0) {
            return Optional.empty();
        }
        if (heavy(run) && stalls(run, call.station(), call.entering(line))) {
            return Optional.of(Bar.GRADE);
        }
        boolean tooLong =
                tooLongFor(call) || call.previous().filter(this::tooLongFor).isPresent();
        return Optional.of(Bar.TOO_SHORT)
                .filter(any -> tooLong
                        && call.sectionBefore(line)
                                .filter(way -> approaches.clearMetres(way) < run.length())
                                .isPresent());
    }

    /** Whether a train may meet no other on a line section. */
    public boolean meetsNoneOn(PlannedRun run, LineSection section) {
        return marked(run, Load.Mark.OUT_OF_GAUGE)
                && limits.noOutOfGaugeMeetings().contains(section.id());
    }

    /** Whether one of two trains has explosives, and would stand on the track next to the other as that takes up passengers. */
    public boolean keptApart(RunCall one, SectionId itsTrack, RunCall other, SectionId otherTrack) {
        return (explosivesAndPassengers(one, other) || explosivesAndPassengers(other, one))
                && sideBySide(itsTrack, otherTrack);
    }

    /** What bars a track whatever the train's weight and way. */
    public Optional<Bar> against(Fit fit, SectionId track, boolean standing) {
        if (fit.outOfGauge() && limits.outOfGauge().bars(track, standing)) {
            return Optional.of(Bar.OUT_OF_GAUGE);
        }
        if (fit.explosives() && limits.explosives().bars(track, standing)) {
            return Optional.of(Bar.EXPLOSIVES);
        }
        return standing && routes.usableLength(track) < fit.length() ? Optional.of(Bar.TOO_SHORT) : Optional.empty();
    }

    private static boolean explosivesAndPassengers(RunCall loaded, RunCall stopping) {
        return marked(loaded.run(), Load.Mark.EXPLOSIVES) && stopping.boards();
    }

    /** On neighbouring rows of one station's plan, and along each other for some of their length. */
    private boolean sideBySide(SectionId one, SectionId other) {
        TrackGraph graph = line.graph();
        for (Piece mine : one.station().equals(other.station()) ? graph.piecesOf(one) : List.<Piece>of()) {
            for (Piece theirs : graph.piecesOf(other)) {
                double rows = Math.abs(graph.node(mine.from()).row()
                        - graph.node(theirs.from()).row());
                if (rows > 0
                        && rows <= 1
                        && graph.node(mine.from()).ordinate()
                                < graph.node(theirs.to()).ordinate()
                        && graph.node(theirs.from()).ordinate()
                                < graph.node(mine.to()).ordinate()) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean heavy(PlannedRun run) {
        return run.load()
                .filter(load -> load.has(Load.Mark.HEAVY) || load.tonnes() >= limits.heavyFrom())
                .isPresent();
    }

    private boolean stalls(PlannedRun run, StationId station, Direction facing) {
        if (!heavy(run)) {
            return false;
        }
        Set<Direction> given = limits.heavyMustPass().get(station);
        return given != null
                ? given.contains(facing)
                : approaches.steepestClimb(station, facing) >= limits.steepGrade();
    }

    private boolean tooLongFor(RunCall call) {
        Station station = line.station(call.station());
        for (StationTrack track : station.tracks()) {
            if (routes.usableLength(track.section()) >= call.run().length()) {
                return false;
            }
        }
        return !station.post();
    }

    private static boolean onlyStartsAt(PlannedRun run, StationId station) {
        return run.nextIndexOf(station, 0).equals(OptionalInt.of(0))
                && run.nextIndexOf(station, 1).isEmpty();
    }

    private static boolean marked(PlannedRun run, Load.Mark mark) {
        return run.load().isPresent() && run.load().get().has(mark);
    }
}
