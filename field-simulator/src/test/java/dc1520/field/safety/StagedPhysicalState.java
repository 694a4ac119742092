package dc1520.field.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.train.CabLight;
import dc1520.field.train.Traffic;
import dc1520.field.train.TrainPosition;
import dc1520.field.train.TrainPosition.Span;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.line.Line;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.RunId;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import dc1520.railway.track.Step;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A state that a test arranges by hand, with no signalling to keep it safe. Names belong to station b unless they read
 * {@code a:Н}.
 *
 * <pre>
 *                                          ╭── 7П ]
 *   a ──(3 blocks)── Н ─НП─ М1 ─1──────ХП─╳─── ЧI ─IП─ НI ──2─ М2 ─ЧП─ Ч
 *                                ╲ [ 5П М5╯                ╱
 *                                 ╰──3СП────── Ч3 ─3П─ Н3 ╯      1+ is fouled from 3СП
 * </pre>
 */
final class StagedPhysicalState implements PhysicalState {
    static final Line LINE =
            LineFolder.read(Map.of("line.yaml", """
                    format: 1
                    name: Staged
                    timeZone: UTC
                    stations:
                      - {id: a, km: 0, template: terminus}
                      - {id: b, km: 10}
                    sections:
                      - {from: a, to: b, blocks: 3}
                      - {from: b}
                    """, "stations/b.yaml", """
                    format: 1
                    rails:
                      - row: 0
                        items: [{end: Н, at: -900}, {signal: М1, at: -800, faces: odd}, {point: 1, at: -750},
                                {joint: -700}, {section: ХП}, {diamond: X, at: -600}, {signal: ЧI, at: -400}, {track: I},
                                {signal: НI, at: 400}, {point: 2, at: 500}, {signal: М2, at: 600, faces: even},
                                {end: Ч, at: 700}]
                      - row: 1
                        items: [{point: 1}, {joint: -720}, {section: 3СП}, {signal: Ч3, at: -400}, {track: 3},
                                {signal: Н3, at: 400}, {point: 2}]
                      - items: [{buffer: -690, row: 0.5}, {siding: 5}, {signal: М5, at: -650, row: 0.5, faces: odd},
                                {diamond: X}, {joint: -550, row: -1}, {siding: 7}, {buffer: -450, row: -1}]
                    fouling: [{over: 1+, section: 3СП}]
                    """)).line();

    private final Map<String, TrainPosition> trains = new LinkedHashMap<>();
    private final Map<PointId, Optional<Position>> lies = new HashMap<>();
    private final Map<SignalId, Aspect> aspects = new HashMap<>();
    private final SafetyMonitor monitor;
    private final Line line;
    private Instant now = Instant.EPOCH;
    private long revision;

    StagedPhysicalState() {
        this(LINE);
    }

    StagedPhysicalState(Line line) {
        this.line = line;
        this.monitor = new SafetyMonitor(line, this);
    }

    StagedPhysicalState show(String signal, Aspect aspect) {
        aspects.put((SignalId) id(ObjectKind.SIGNAL, signal), aspect);
        revision++;
        return this;
    }

    /** Without a position, the blades are moving. */
    StagedPhysicalState lay(String point, Position... position) {
        lies.put((PointId) id(ObjectKind.POINT, point), Stream.of(position).findFirst());
        revision++;
        return this;
    }

    /** As equipment would that changes an aspect and does not say so. */
    StagedPhysicalState hideChanges() {
        revision = 0;
        return this;
    }

    /** Puts a train's head so far beyond a signal that faces its way, with the points as they lie. */
    StagedPhysicalState put(String number, String signal, double headBeyond, double length, double speedKmh) {
        Heading on = line.signal((SignalId) id(ObjectKind.SIGNAL, signal)).beyond();
        double start = 0;
        while (start > headBeyond - length) {
            on = onward(on.reversed()).reversed();
            start -= on.piece().length();
        }
        List<Span> spans = new ArrayList<>();
        while (true) {
            double from = Math.max(0, headBeyond - length - start);
            if (from < on.piece().length()) {
                spans.add(new Span(on, from, Math.min(on.piece().length(), headBeyond - start)));
            }
            start += on.piece().length();
            if (start >= headBeyond) {
                break;
            }
            on = onward(on);
        }
        trains.put(
                number,
                new TrainPosition(
                        new RunId(number), number, Category.FREIGHT, spans, 0, speedKmh, CabLight.WHITE, false, false));
        return this;
    }

    StagedPhysicalState remove(String number) {
        trains.remove(number);
        return this;
    }

    StagedPhysicalState shunting(String number) {
        trains.computeIfPresent(
                number,
                (key, train) -> new TrainPosition(
                        train.run(),
                        number,
                        train.category(),
                        train.spans(),
                        0,
                        train.speedKmh(),
                        train.cab(),
                        true,
                        true));
        return this;
    }

    private Heading onward(Heading from) {
        List<Step> ways = line.graph().steps(from);
        boolean minus = ways.size() > 1
                && lie(ways.get(1).over().orElseThrow().turnout().point()).equals(Optional.of(Position.MINUS));
        return ways.get(minus ? 1 : 0).next();
    }

    StagedPhysicalState look() {
        now = now.plus(Traffic.STEP);
        monitor.look();
        return this;
    }

    /** Takes a look, and gives everything found so far as the kind and the name of its place. */
    List<String> found() {
        return look().monitor.violations().stream()
                .map(violation -> violation.kind() + " " + violation.place().name())
                .toList();
    }

    private ObjectId id(ObjectKind kind, String name) {
        String[] parts = (name.contains(":") ? name : "b:" + name).split(":");
        ObjectId id = kind.at(new StationId(parts[0]), parts[1]);
        assertThat(line.has(id)).as("the line has %s", id.key()).isTrue();
        return id;
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public List<TrainPosition> trains() {
        return List.copyOf(trains.values());
    }

    @Override
    public Optional<Position> lie(PointId point) {
        return lies.getOrDefault(point, Optional.of(Position.PLUS));
    }

    @Override
    public Aspect aspect(SignalId signal) {
        return aspects.getOrDefault(signal, Aspect.RED);
    }

    @Override
    public boolean readsOccupied(SectionId section) {
        return trains.values().stream().anyMatch(train -> train.sections().contains(section));
    }

    @Override
    public long revision(StationId station) {
        return revision;
    }
}
