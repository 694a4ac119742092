package dc1520.field;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.field.fault.FaultKind;
import dc1520.field.fault.InjectedFault;
import dc1520.field.scenario.Action;
import dc1520.field.scenario.Scenario;
import dc1520.field.train.CabLight;
import dc1520.field.train.Incident;
import dc1520.field.train.TrainPosition;
import dc1520.field.train.Unfinished;
import dc1520.railway.id.Direction;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Station;
import dc1520.railway.plan.RunId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lets an instructor watch and control a live field: its clock, trains, faults and scenarios. It is safe for several
 * threads.
 */
public final class Instructor {
    /**
     * @param speed the speed of the clock while it is not paused
     * @param waiting the next runs to start
     * @param faults those not yet repaired
     * @param pending the steps of scenarios that are still to come
     * @param incidents the latest, oldest first
     * @param typist who types the times of unequipped stations; absent if the line has none
     */
    public record Status(
            Instant now,
            double speed,
            boolean paused,
            List<TrainStatus> trains,
            List<Unfinished> waiting,
            List<InjectedFault> faults,
            List<PendingAction> pending,
            List<Incident> incidents,
            @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Action.Typist> typist) {
        /** For a line on which every station is equipped. */
        public Status(
                Instant now,
                double speed,
                boolean paused,
                List<TrainStatus> trains,
                List<Unfinished> waiting,
                List<InjectedFault> faults,
                List<PendingAction> pending,
                List<Incident> incidents) {
            this(now, speed, paused, trains, waiting, faults, pending, incidents, Optional.empty());
        }
    }

    /** Where a train really is. Its sections run from tail to head. */
    public record TrainStatus(
            RunId run,
            String number,
            @JsonProperty("parity") Direction direction,
            List<SectionId> sections,
            double headOrdinate,
            long length,
            long speedKmh,
            CabLight cab,
            boolean shunting,
            boolean onSight) {
        /** @deprecated Give a {@link Direction}. */
        @Deprecated
        public TrainStatus(
                RunId run,
                String number,
                Parity parity,
                List<SectionId> sections,
                double headOrdinate,
                long length,
                long speedKmh,
                CabLight cab,
                boolean shunting,
                boolean onSight) {
            this(run, number, parity.direction(), sections, headOrdinate, length, speedKmh, cab, shunting, onSight);
        }

        /** @deprecated Use {@link #direction}. */
        @Deprecated
        public Parity parity() {
            return Parity.of(direction);
        }

        private static TrainStatus of(TrainPosition train) {
            return new TrainStatus(
                    train.run(),
                    train.number(),
                    train.head().direction(),
                    train.sections(),
                    train.headOrdinate(),
                    Math.round(train.length()),
                    Math.round(train.speedKmh()),
                    train.cab(),
                    train.shunting(),
                    train.onSight());
        }
    }

    /** A kind of fault and every object of the line that can have it. */
    public record FaultChoice(FaultKind fault, List<ObjectId> objects) {}

    private static final int LISTED = 20;

    /** Also the lock that guards it. */
    private final Field field;

    private final SimulatorClock clock;

    Instructor(Field field, SimulatorClock clock) {
        this.field = field;
        this.clock = clock;
    }

    public Status status() {
        synchronized (field) {
            List<Incident> incidents = field.incidents();
            return new Status(
                    field.now(),
                    clock.rate(),
                    clock.paused(),
                    field.trains().stream().map(TrainStatus::of).toList(),
                    field.unfinished().stream()
                            .filter(run -> !run.placed())
                            .limit(LISTED)
                            .toList(),
                    field.faults().stream()
                            .filter(fault -> fault.activeAt(field.now()))
                            .toList(),
                    field.pending(),
                    incidents.subList(Math.max(0, incidents.size() - LISTED), incidents.size()),
                    field.railway().line().stations().stream().allMatch(Station::equipped)
                            ? Optional.empty()
                            : Optional.of(field.officersType() ? Action.Typist.OFFICERS : Action.Typist.PEOPLE));
        }
    }

    public List<FaultChoice> faultChoices() {
        return Stream.of(FaultKind.values())
                .map(kind ->
                        new FaultChoice(kind, kind.objectsOn(field.railway().line())))
                .toList();
    }

    public void setPaused(boolean paused) {
        clock.setPaused(paused);
    }

    /** Railway seconds in one real second, from 0.1 to 600. */
    public void setSpeed(double speed) {
        clock.setRate(speed);
    }

    /** Adds, delays or shunts a train, or injects or repairs a fault, as one step of a scenario file would. */
    public void act(Map<String, ?> step) {
        run(Scenario.ofStep(step, field.railway()));
    }

    /** Reads a scenario file without running it. */
    public Scenario read(String fileName, byte[] content) {
        return Scenario.read(fileName, content, field.railway());
    }

    /** Starts a scenario now. If any step cannot be done, it throws {@link BadInput} and none is. */
    public void run(Scenario scenario) {
        synchronized (field) {
            field.run(scenario);
        }
    }

    /** Drops the steps that are still to come. What has been done stays done. */
    public void cancelPending() {
        synchronized (field) {
            field.cancelPending();
        }
    }
}
