package dc1520.field.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.field.fault.FaultKind;
import dc1520.field.train.ShuntMove;
import dc1520.railway.id.Direction;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.PointId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.track.Position;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** One thing that an instructor does. A train is named by its number or by the id of its run. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "do")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Action.AddTrain.class, name = "add-train"),
    @JsonSubTypes.Type(value = Action.Delay.class, name = "delay"),
    @JsonSubTypes.Type(value = Action.Distract.class, name = "distract"),
    @JsonSubTypes.Type(value = Action.Remove.class, name = "remove"),
    @JsonSubTypes.Type(value = Action.Shunt.class, name = "shunt"),
    @JsonSubTypes.Type(value = Action.ThrowPoint.class, name = "throw"),
    @JsonSubTypes.Type(value = Action.Inject.class, name = "inject"),
    @JsonSubTypes.Type(value = Action.Repair.class, name = "repair"),
    @JsonSubTypes.Type(value = Action.LateWrite.class, name = "late-write"),
    @JsonSubTypes.Type(value = Action.HoldCoils.class, name = "hold-coils"),
    @JsonSubTypes.Type(value = Action.TypeTimes.class, name = "type-times")
})
public sealed interface Action {
    /** An action on a train that is on the line or still to start. It does nothing once the train has gone. */
    sealed interface OnTrain extends Action {
        String train();
    }

    /** A train outside the plan, which leaves as soon as it is let and stops only where it ends. */
    record AddTrain(
            String number,
            StationId station,
            String track,
            @JsonProperty("parity") Direction direction,
            StationId to,
            double length,
            int maxSpeedKmh)
            implements Action {
        /** @deprecated Give a {@link Direction}. */
        @Deprecated
        public AddTrain(
                String number,
                StationId station,
                String track,
                Parity parity,
                StationId to,
                double length,
                int maxSpeedKmh) {
            this(number, station, track, parity.direction(), to, length, maxSpeedKmh);
        }

        /** @deprecated Use {@link #direction}. */
        @Deprecated
        public Parity parity() {
            return Parity.of(direction);
        }

        public PlannedRun startingAt(Instant now) {
            return new PlannedRun(
                    new RunId(now.truncatedTo(ChronoUnit.SECONDS) + "/" + number),
                    number,
                    Category.ofNumber(number),
                    direction,
                    length,
                    maxSpeedKmh,
                    List.of(
                            new PlannedCall(station, track, Optional.empty(), Optional.of(now), true),
                            new PlannedCall(to, "", Optional.of(now), Optional.empty(), true)));
        }
    }

    /** The train stops and stands for this time, or starts so much later. */
    record Delay(String train, Duration time) implements OnTrain {}

    /** The driver answers no vigilance check for this time. */
    record Distract(String train, Duration time) implements OnTrain {}

    record Remove(String train) implements OnTrain {}

    record Shunt(String train, List<ShuntMove> moves) implements OnTrain {}

    /** A shunter throws a point by hand, which works only while its zone is under local control. */
    record ThrowPoint(PointId point, Position to) implements Action {}

    /** Without a time, the fault stays until it is repaired. */
    record Inject(FaultKind fault, ObjectId object, Optional<Duration> time) implements Action {}

    record Repair(FaultKind fault, ObjectId object) implements Action {}

    /** The next Modbus write that turns one of the station's coils on gets no answer, and is applied this much later. */
    record LateWrite(StationId station, Duration time) implements Action {}

    /** For this time the station answers each Modbus write that turns a coil off, and leaves the coil on. */
    record HoldCoils(StationId station, Duration time) implements Action {}

    /** Says who types the times of unequipped stations from now on. The simulated officers work the trains either way. */
    record TypeTimes(Typist by) implements Action {}

    enum Typist {
        OFFICERS,
        PEOPLE
    }
}
