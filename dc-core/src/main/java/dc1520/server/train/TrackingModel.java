package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.core.internal.RuleChange;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Holds all that the describer knows at one field time: the readings, the movements and the runs that have started. The
 * rules read it and change it.
 */
final class TrackingModel {
    /** A movement that is over. It is kept for a while, since late reports may yet change its rows. */
    record Gone(Movement movement, Instant at, Fate fate) {}

    enum Fate {
        /** It ended its run, left the area's sight or was taken off by a person. */
        DONE,
        JOINED,
        LOST
    }

    /**
     * @param began the time of the first event; runs due to leave before it are not waited for
     * @param started the planned runs that have been given to a train, with the times they were due to leave
     * @param alarm when the model must next be reviewed
     */
    record State(
            FieldReadings.State readings,
            List<Movement> movements,
            List<Gone> gone,
            Map<String, Instant> started,
            Instant began,
            Instant clock,
            Optional<Instant> alarm,
            long serial) {
        static State empty() {
            return new State(
                    new FieldReadings.State(Map.of(), Map.of(), Map.of()),
                    List.of(),
                    List.of(),
                    Map.of(),
                    Instant.EPOCH,
                    Instant.EPOCH,
                    Optional.empty(),
                    0);
        }
    }

    /** Well beyond the age at which reports are too late to count. */
    static final Duration GONE_KEPT = Duration.ofHours(1);

    private final TrackLayout layout;

    private final FieldReadings readings;
    private final Predicate<RuleChange> rules;

    /** Each collection is replaced and never changed, so copies of a model share them. */
    private MovementSet movementSet;

    private List<Gone> gone;
    private Map<String, Instant> started;
    private Instant began;
    private Instant clock;
    private Optional<Instant> reviewDue;
    private long serial;

    /** @param rules whether the rules in force have a change */
    TrackingModel(TrackLayout layout, State state, Predicate<RuleChange> rules) {
        this.layout = layout;
        this.rules = rules;
        this.readings = new FieldReadings(layout, state.readings());
        this.movementSet = MovementSet.of(state.movements());
        this.gone = List.copyOf(state.gone());
        this.started = new TreeMap<>(state.started());
        this.began = state.began();
        this.clock = state.clock();
        this.reviewDue = state.alarm();
        this.serial = state.serial();
    }

    /** A copy that can be changed without changing the original. */
    TrackingModel(TrackingModel other) {
        this.layout = other.layout;
        this.rules = other.rules;
        this.readings = new FieldReadings(other.readings);
        this.movementSet = other.movementSet;
        this.gone = other.gone;
        this.started = other.started;
        this.began = other.began;
        this.clock = other.clock;
        this.reviewDue = other.reviewDue;
        this.serial = other.serial;
    }

    /** Takes back what was concluded about trains since the copy was made, with no reading taken meanwhile. */
    void revertTo(TrackingModel copy) {
        movementSet = copy.movementSet;
        gone = copy.gone;
        started = copy.started;
        serial = copy.serial;
    }

    boolean followsGaps() {
        return applies(RuleChange.TRAINS_FOLLOWED_ACROSS_GAPS);
    }

    boolean applies(RuleChange change) {
        return rules.test(change);
    }

    State save() {
        return new State(readings.save(), movements(), gone, new TreeMap<>(started), began, clock, reviewDue, serial);
    }

    TrackLayout layout() {
        return layout;
    }

    FieldReadings readings() {
        return readings;
    }

    Instant clock() {
        return clock;
    }

    Instant began() {
        return began;
    }

    void advance(Instant to) {
        if (began.equals(Instant.EPOCH)) {
            // A run that is due in this very second has not left yet.
            began = to.truncatedTo(ChronoUnit.SECONDS);
        }
        if (to.isAfter(clock)) {
            clock = to;
        }
        while (!gone.isEmpty() && gone.get(0).at().plus(GONE_KEPT).isBefore(clock)) {
            gone = List.copyOf(gone.subList(1, gone.size()));
        }
    }

    /** Whether this time has come. If it has not, the model will be reviewed again when it does. */
    boolean reached(Instant deadline) {
        if (deadline.isAfter(clock) && deadline.isBefore(reviewDue.orElse(Instant.MAX))) {
            reviewDue = Optional.of(deadline);
        }
        return !deadline.isAfter(clock);
    }

    Optional<Instant> reviewDue() {
        return reviewDue;
    }

    void resetReviewDue() {
        reviewDue = Optional.empty();
    }

    boolean clearFor(SectionId section, Duration time) {
        FieldReadings.OfSection reading = readings.section(section);
        return reading.state() == Occupancy.CLEAR
                && reached(reading.since().at().plus(time));
    }

    void take(Indication indication, FieldTime when) {
        readings.take(indication, when);
        if (indication.id() instanceof SectionId section) {
            movementSet = movementSet.changedAt(section);
        }
    }

    /**
     * Runs a rule on a member. If that leaves it as it is, it is not reviewed again until the first time that the rule
     * waits for.
     */
    void settle(MovementSet.Member member, Consumer<Movement> rule) {
        Optional<Instant> others = reviewDue;
        resetReviewDue();
        rule.accept(member.movement);
        movementSet = movementSet.reviewed(member, reviewDue.orElse(Instant.MAX));
        others.ifPresent(this::reached);
    }

    MovementSet movementSet() {
        return movementSet;
    }

    List<Movement> movements() {
        return movementSet.movements();
    }

    List<Gone> gone() {
        return gone;
    }

    Optional<Movement> find(long id) {
        return movementSet.find(id);
    }

    Optional<Movement> find(RunId run) {
        return movements().stream().filter(it -> it.label().run().equals(run)).findFirst();
    }

    /** The movements in a section, in the order in which they came. */
    List<Movement> in(SectionId section) {
        List<Movement> found = movementSet.holding(List.of(section));
        found.sort(Comparator.comparing(
                it -> it.heldSection(section).orElseThrow().entered().at()));
        return found;
    }

    /** Whether nothing but typed times can say where it is: its section reports nothing, or has yet to. */
    boolean unreported(Movement movement) {
        SectionId head = movement.head().section();
        return layout.unreported(head) || (movement.typed().isPresent() && neverRead(head));
    }

    boolean neverRead(SectionId section) {
        return readings.section(section).since().equals(FieldTime.NEVER);
    }

    /** Occupied, and by no train that the describer knows. */
    boolean unexplained(SectionId section) {
        return readings.is(section, Occupancy.OCCUPIED) && in(section).isEmpty();
    }

    long nextSerial() {
        return ++serial;
    }

    /** Puts a new train where it stands. */
    Movement add(TrainLabel label, HeldSection place) {
        List<StationVisit> visits = layout.is(place.section(), Section.Kind.TRACK)
                ? List.of(StationVisit.begin(place, label.number(), Optional.empty()))
                : List.of();
        return put(new Movement(nextSerial(), label, List.of(place), visits, false));
    }

    /** The last movement of a run, even if it is over. */
    Optional<Movement> findEvenIfGone(RunId run) {
        return find(run)
                .or(() -> gone.stream()
                        .map(Gone::movement)
                        .filter(it -> it.label().run().equals(run))
                        .reduce((earlier, later) -> later));
    }

    /** Takes back a movement's retirement, if it was retired. */
    Movement revive(Movement movement) {
        gone = gone.stream().filter(it -> it.movement().id() != movement.id()).toList();
        return put(movement);
    }

    /** Changes a movement where it is, among the present ones or those that are over. */
    void amend(Movement movement) {
        if (find(movement.id()).isPresent()) {
            put(movement);
        } else {
            gone = gone.stream()
                    .map(it -> it.movement().id() == movement.id() ? new Gone(movement, it.at(), it.fate()) : it)
                    .toList();
        }
    }

    Movement put(Movement movement) {
        movementSet = movementSet.with(movement);
        return movement;
    }

    void retire(Movement movement, Fate fate) {
        movementSet = movementSet.without(movement);
        gone = Stream.concat(gone.stream(), Stream.of(new Gone(movement, clock, fate)))
                .toList();
    }

    /** Removes a train that proved not to exist, so that its run can be given to the real one. */
    void unname(Movement movement) {
        movementSet = movementSet.without(movement);
        started = new TreeMap<>(started);
        started.remove(movement.label().run().text());
    }

    boolean started(PlannedRun run) {
        return started.containsKey(run.id().text());
    }

    void start(PlannedRun run, Duration remembered) {
        started = new TreeMap<>(started);
        started.values().removeIf(due -> due.plus(remembered).isBefore(clock));
        started.put(run.id().text(), run.first().time());
    }
}
