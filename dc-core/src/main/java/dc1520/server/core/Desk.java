package dc1520.server.core;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Instruction;
import dc1520.server.core.internal.ClockSpeed;
import dc1520.server.core.internal.RuleChange;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** Gives an area's capabilities the railway and the time of the present input, and collects their outputs. */
public final class Desk {
    private record Slot(String topic, String key) {}

    /**
     * The part of a snapshot that belongs to no capability.
     *
     * @param rules the version of the rules in force. A snapshot that names none was written under the first.
     */
    public record State(Instant now, double speed, long epoch, long issued, int rules) {
        public State {
            rules = Math.max(rules, RuleChange.FIRST_VERSION);
        }

        /** A state under the rules of this release. */
        public State(Instant now, double speed, long epoch, long issued) {
            this(now, speed, epoch, issued, RuleChange.CURRENT_VERSION);
        }
    }

    private final Railway railway;
    private final Area area;
    private final Set<StationId> own;
    private final Set<StationId> watched;
    private final Map<Slot, View> views = new LinkedHashMap<>();
    private List<Output> outputs = new ArrayList<>();
    private Instant now = Instant.EPOCH;
    private double speed = 1;
    private long epoch;
    private long issued;
    private int rules = RuleChange.CURRENT_VERSION;
    private boolean takingOver;

    public Desk(Railway railway, AreaId area) {
        this.railway = railway;
        this.area = railway.line().area(area);
        this.own = Set.copyOf(this.area.stations());
        this.watched = Collections.unmodifiableSet(railway.line().watchedBy(area));
    }

    public Railway railway() {
        return railway;
    }

    public Line line() {
        return railway.line();
    }

    public Area area() {
        return area;
    }

    public boolean owns(ObjectId object) {
        return own.contains(object.station());
    }

    /** The area's stations, then their neighbours across its borders. */
    public Set<StationId> watched() {
        return watched;
    }

    public Instant now() {
        return now;
    }

    public long epoch() {
        return epoch;
    }

    /** Whether the rules in force include this change. They do, except in a replay of a journal from before it. */
    public boolean applies(RuleChange change) {
        return change.isIn(rules);
    }

    /** Whether the present input is a change of controller, which explains why every link falls silent. */
    public boolean takingOver() {
        return takingOver;
    }

    /** The railway time that passes in this much real time, which is longer under a fast simulator. */
    public Duration stretched(Duration real) {
        return ClockSpeed.stretched(real, speed);
    }

    /** An id that a replay of the same inputs gives again. */
    public UUID newId() {
        String seed = area.id() + "/" + epoch + "/" + now + "/" + issued++;
        return UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8));
    }

    /** Puts a view on the screens, unless they show an equal one already. */
    public void show(View view) {
        if (!view.equals(views.put(new Slot(view.topic(), view.key()), view))) {
            outputs.add(new Output.Show(view));
        }
    }

    public void hide(View view) {
        hide(view.topic(), view.key());
    }

    public void hide(String topic, String key) {
        if (views.remove(new Slot(topic, key)) != null) {
            outputs.add(new Output.Hide(topic, key));
        }
    }

    public void note(Note note) {
        outputs.add(new Output.Noted(note));
    }

    public void send(Instruction instruction) {
        outputs.add(new Output.Send(instruction));
    }

    public void handOver(AreaId to, Input input) {
        outputs.add(new Output.HandOver(to, input));
    }

    public void refuse(Phrase reason) {
        outputs.add(new Output.Refusal(reason));
    }

    /** Whether the present input has been refused. */
    public boolean hasRefused() {
        return outputs.stream().anyMatch(Output.Refusal.class::isInstance);
    }

    public List<View> views() {
        return List.copyOf(views.values());
    }

    /** Starts the work on one input. Time never runs backward here, whatever the clock does. */
    public void begin(Instant at, Input input) {
        if (at.isAfter(now)) {
            now = at;
        }
        takingOver = input instanceof Input.TakeOver;
        if (input instanceof Input.Tick tick) {
            speed = tick.speed();
        } else if (input instanceof Input.TakeOver takeOver) {
            workUnder(takeOver.rules());
            epoch = takeOver.epoch();
        }
    }

    /** Removes and returns the collected outputs that match. */
    public List<Output> takeBack(Predicate<Output> which) {
        if (outputs.isEmpty()) {
            return List.of();
        }
        List<Output> taken = outputs.stream().filter(which).toList();
        outputs.removeIf(which);
        return taken;
    }

    /** Removes and returns the outputs collected since the last call. */
    public List<Output> drain() {
        List<Output> done = outputs;
        outputs = new ArrayList<>();
        return done;
    }

    public State save() {
        return new State(now, speed, epoch, issued, rules);
    }

    public void restore(State state) {
        now = state.now();
        speed = state.speed();
        epoch = state.epoch();
        issued = state.issued();
        workUnder(state.rules());
    }

    /** This release cannot tell what a later one made of an input, so it must neither show nor continue its work. */
    private void workUnder(int version) {
        if (version > RuleChange.CURRENT_VERSION) {
            throw new CannotRun("the journal of area " + area.id() + " was written under version " + version
                    + " of the rules, by a later release; this one knows up to version " + RuleChange.CURRENT_VERSION
                    + ". Run the later release.");
        }
        rules = version;
    }
}
