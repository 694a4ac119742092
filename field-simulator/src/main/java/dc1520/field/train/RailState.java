package dc1520.field.train;

import dc1520.field.signalling.CabCode;
import dc1520.field.signalling.Signalling;
import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Position;
import dc1520.railway.track.Step;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps which vehicles stand on each piece of track, and tells trains how the points lie and what the signals show. */
final class RailState {
    private final Line line;
    private final Signalling signalling;
    private final Consumer<PointId> onTrailed;
    private final List<List<TrainBody>> bodies = new ArrayList<>();
    private final TrackLayout layout;
    private final Map<SectionId, Long> vacated;

    /** @param vacated when each station track was last left */
    RailState(Railway railway, Signalling signalling, Consumer<PointId> onTrailed, Map<SectionId, Long> vacated) {
        this.line = railway.line();
        this.signalling = signalling;
        this.onTrailed = onTrailed;
        this.vacated = new LinkedHashMap<>(vacated);
        this.layout = new TrackLayout(railway);
        line.graph().pieces().forEach(piece -> bodies.add(new ArrayList<>()));
    }

    TrackLayout layout() {
        return layout;
    }

    Map<SectionId, Long> vacated() {
        return new LinkedHashMap<>(vacated);
    }

    Line line() {
        return line;
    }

    Instant now() {
        return signalling.now();
    }

    Piece piece(int index) {
        return line.graph().pieces().get(index);
    }

    Node node(int index) {
        return line.graph().node(index);
    }

    Section section(Heading on) {
        return layout.section(on);
    }

    String trackName(SectionId track) {
        return line.stationTrack(track).map(StationTrack::name).orElse(track.name());
    }

    /** Whether two pieces are parts of one station track. */
    boolean sameTrack(Heading one, @Nullable Heading other) {
        StationTrack track = layout.track(one);
        return track != null && other != null && track == layout.track(other);
    }

    void enter(TrainBody body, Piece piece) {
        bodiesOn(piece).add(body);
        signalling.occupy(piece.section(), true);
    }

    void leave(TrainBody body, Piece piece) {
        bodiesOn(piece).remove(body);
        if (empty(piece.section())) {
            signalling.occupy(piece.section(), false);
            line.stationTrack(piece.section()).ifPresent(track -> vacated.put(track.section(), now().toEpochMilli()));
        }
    }

    List<TrainBody> bodiesOn(Piece piece) {
        return bodies.get(piece.index());
    }

    /** Whether no other vehicles are in a section. */
    boolean holdsOnly(SectionId section, TrainBody body) {
        return line.graph().piecesOf(section).stream()
                .flatMap(piece -> bodiesOn(piece).stream())
                .allMatch(body::equals);
    }

    boolean empty(SectionId section) {
        return line.graph().piecesOf(section).stream()
                .allMatch(piece -> bodiesOn(piece).isEmpty());
    }

    /** Whether a station track has had no vehicles for this long, reads clear and has no route onto it. */
    boolean freeFor(StationTrack track, Duration time) {
        return vacated.getOrDefault(track.section(), Long.MIN_VALUE)
                        <= now().minus(time).toEpochMilli()
                && track.sections().stream()
                        .allMatch(section ->
                                empty(section) && signalling.indication(section).state() == Occupancy.CLEAR)
                && !routedOnto(track);
    }

    boolean routedOnto(StationTrack track) {
        return track.sections().stream().anyMatch(signalling::routedOnto);
    }

    boolean shows(ObjectId object, Flag flag) {
        return signalling.indication(object).has(flag);
    }

    /** The way on as the points lie, or null where the rails end. Blades in mid-stroke lead over the plus leg. */
    @Nullable
    Step wayOn(Heading from) {
        List<Step> steps = line.graph().steps(from);
        if (steps.isEmpty()) {
            return null;
        }
        return steps.size() > 1 && liesFor(steps.get(1)) ? steps.get(1) : steps.get(0);
    }

    boolean liesFor(Step step) {
        return step.over().isEmpty()
                || lies(step.over().get().turnout().point(), step.over().get().position());
    }

    /** Whether every point within a chain of pieces lies along it. */
    boolean laidAlong(List<Heading> chain) {
        return IntStream.range(1, chain.size())
                .allMatch(i -> line.graph().steps(chain.get(i - 1)).stream()
                        .anyMatch(step -> step.next().equals(chain.get(i)) && liesFor(step)));
    }

    boolean lies(PointId point, Position position) {
        return signalling.lie(point).orElse(null) == position;
    }

    void trail(PointId point) {
        onTrailed.accept(point);
    }

    /** The limit of the piece that a step leads onto, and of its turnout if it takes the diverging leg. */
    static double speedLimit(Step step) {
        int kmh = step.next().piece().speedKmh();
        if (step.over().isPresent() && step.over().get().diverging()) {
            kmh = Math.min(kmh, step.over().get().turnout().frog().speedKmh());
        }
        return TrainPerformance.fromKmh(kmh);
    }

    double speedLimit(List<Heading> chain) {
        double limit = TrainPerformance.fromKmh(chain.get(0).piece().speedKmh());
        for (int i = 1; i < chain.size(); i++) {
            for (Step step : line.graph().steps(chain.get(i - 1))) {
                if (step.next().equals(chain.get(i))) {
                    limit = Math.min(limit, speedLimit(step));
                }
            }
        }
        return limit;
    }

    /** How far into a piece each crossing lies whose obstruction signals are lit. */
    List<Double> obstructionsOn(Heading on) {
        List<TrackLayout.Road> here = layout.roads(on);
        if (here.isEmpty()) {
            return List.of();
        }
        return here.stream()
                .filter(road -> shows(road.crossing(), Flag.OBSTRUCTION))
                .map(road -> road.spot().along(on))
                .toList();
    }

    @Nullable
    Signal signalBefore(Heading heading) {
        return line.signalBefore(heading).orElse(null);
    }

    Aspect aspect(Signal signal) {
        return signalling.aspect(signal.id());
    }

    /** The signal for trains at the far end of the track that this piece belongs to, or of its next part. */
    Optional<Signal> exitSignal(Heading onTrack) {
        Step step = wayOn(onTrack);
        while (step != null
                && layout.track(step.next()) != null
                && line.signalBefore(step.next()).filter(Signal::forTrains).isEmpty()) {
            step = wayOn(step.next());
        }
        return step == null ? Optional.empty() : line.signalBefore(step.next()).filter(Signal::forTrains);
    }

    CabCode code(Heading on) {
        return signalling.cabCode(on);
    }

    /** The code under the head of a train, unless the wheels of other vehicles ahead in its section short it. */
    CabCode codeReaching(TrainBody body) {
        Heading on = body.headPiece();
        for (TrainBody other : bodiesOn(on.piece())) {
            if (other != body && other.spanSeenFrom(on).to() > body.intoHeadPiece()) {
                return CabCode.NONE;
            }
        }
        for (Step step = wayOn(on); step != null && section(step.next()) == section(on); step = wayOn(step.next())) {
            if (!bodiesOn(step.next().piece()).isEmpty()) {
                return CabCode.NONE;
            }
        }
        return code(on);
    }
}
