package dc1520.field.signalling;

import dc1520.railway.id.PointId;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.line.Point;
import dc1520.railway.line.Timings;
import dc1520.railway.order.CommandType;
import dc1520.railway.track.Position;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A point or crossover: its blades, its motor, its detection and the conditions for moving it. */
final class PointMachine extends SignallingDevice {
    /** Who wants it moved. */
    enum Operator {
        /** A single command, a route or a zone that needs its flank protected. */
        PANEL,
        SHUNTER,
        /** The responsible command, whose authors answer for the section being really clear. */
        AUXILIARY
    }

    /** The motor is cut off after this many times the usual movement time. */
    private static final int CUT_OFF = 3;

    private static final double SOUND_AMPERES = 2;
    private static final double SLIPPING_AMPERES = 3.5;

    private final PointId id;
    private final List<TrackCircuit> circuits;
    private final PowerSupply power;
    /** Whether it is the point of a siding between stations, which only the crew on the spot can throw. */
    private final boolean onOpenLine;

    private double movementSeconds;

    PointMachine(Interlocking station, Point plan) {
        super(station);
        this.id = plan.id();
        this.circuits = equipment.circuits(equipment.line().sectionsHolding(id));
        this.onOpenLine = equipment.line().network().siding(id).isPresent();
        this.power = equipment.controls(id.station()).power();
        this.movementSeconds = usualSeconds();
    }

    /** How long a request that moves points may take: proving a section clear, then the slowest movement. */
    static Duration longestRequest(Timings timings) {
        return TrackCircuit.PROVING_TIME.plus(timings.pointMovement().multipliedBy(CUT_OFF));
    }

    @Override
    PointId id() {
        return id;
    }

    @Override
    boolean affectsNeighbours() {
        return onOpenLine;
    }

    Optional<Position> lie() {
        return moving() || is(DeviceRelay.STUCK) ? Optional.empty() : Optional.of(position(DeviceRelay.AT_MINUS));
    }

    /** Where it lies, or where it was last sent. */
    Position driven() {
        return position(DeviceRelay.DRIVEN_TO_MINUS);
    }

    boolean moving() {
        return started(DeviceTimer.MOVEMENT);
    }

    boolean trailed() {
        return hasFault(EquipmentFault.TrailedPoint.class);
    }

    Detection detection() {
        return moving() || is(DeviceRelay.STUCK) || trailed() || hasFault(EquipmentFault.LostDetection.class)
                ? Detection.NONE
                : Detection.of(position(DeviceRelay.AT_MINUS));
    }

    boolean underLocalControl() {
        return station.anyLocalZone(zone -> zone.points().contains(id));
    }

    boolean inRoute() {
        return station.routes().any(route -> route.claims().point(id));
    }

    /** Whether a route, a zone or the locking command keeps it from this position. */
    boolean lockedAgainst(Position position) {
        return station.routes().any(route -> route.claims().pointAgainst(id, position))
                || (driven() != position && (is(DeviceRelay.HELD) || lockedByRoute()))
                || guardsZoneAgainst(position);
    }

    /** Whether it is in this position already, or neither a vehicle nor damage keeps it from moving there. */
    boolean canReach(Position position) {
        return driven() == position || (TrackCircuit.allReadClear(circuits) && !trailed());
    }

    /** Moves it for a route or a zone, which will ask again if it cannot start yet. */
    void drive(Position position) {
        if (driven() != position) {
            mayMove(position, Operator.PANEL).ifPassed(() -> startMotor(position));
        }
    }

    /** Takes a single order, which waits if the section has only just cleared. */
    ConditionCheck ask(Position position, Operator operator) {
        if (driven() == position && !is(DeviceRelay.STUCK)) {
            stop(DeviceTimer.REQUEST);
            return ConditionCheck.done();
        }
        ConditionCheck check = mayMove(position, operator);
        if (operator == Operator.AUXILIARY) {
            return check.ifPassed(() -> startMotor(position));
        }
        return check.unlessRefused(() -> {
            set(DeviceRelay.ASKED_FOR_MINUS, position == Position.MINUS);
            set(DeviceRelay.ASKED_BY_SHUNTER, operator == Operator.SHUNTER);
            start(DeviceTimer.REQUEST, longestRequest(timings()));
        });
    }

    private ConditionCheck mayMove(Position position, Operator operator) {
        boolean wantedOtherWay = station.routes().any(route -> route.claims().pointAgainst(id, position));
        ConditionCheck check = equipment
                .check()
                .require(Condition.POINT_NOT_IN_ROUTE, !lockedByRoute() && !wantedOtherWay)
                .require(Condition.POINT_NOT_HELD, !is(DeviceRelay.HELD))
                .require(Condition.POINT_NOT_GUARDING_ZONE, !guardsZoneAgainst(position))
                .require(Condition.POINT_WORKED_BY_ITS_OPERATOR, underLocalControl() == (operator == Operator.SHUNTER))
                .require(Condition.POINT_AT_REST, !moving())
                .require(Condition.POINT_NOT_TRAILED, !trailed());
        return operator == Operator.AUXILIARY
                ? check
                : check.require(Condition.POINT_SECTIONS_CLEAR, TrackCircuit.allReadClear(circuits))
                        .await(Condition.POINT_SECTIONS_PROVED_CLEAR, TrackCircuit.noneJustCleared(circuits));
    }

    private boolean lockedByRoute() {
        return station.routes().any(route -> route.locked() && route.claims().point(id));
    }

    private boolean guardsZoneAgainst(Position position) {
        return station.anyLocalZone(zone -> zone.guards().get(id) == position.opposite());
    }

    private void startMotor(Position position) {
        if (!power.supplying()) {
            return;
        }
        stop(DeviceTimer.REQUEST);
        set(DeviceRelay.DRIVEN_TO_MINUS, position == Position.MINUS);
        set(DeviceRelay.STUCK, false);
        movementSeconds = usualSeconds() * (obstructed() ? CUT_OFF : 1 + (CUT_OFF - 1) * wear());
        start(DeviceTimer.MOVEMENT, Duration.ofMillis(Math.round(movementSeconds * 1000)));
    }

    /** A jammed point can always go back to where it came from. */
    private boolean obstructed() {
        return driven() != position(DeviceRelay.AT_MINUS)
                && (hasFault(EquipmentFault.JammedPoint.class) || wear() >= 1);
    }

    /** Once a jam is repaired, the blades finish their movement, as if the repairer had cranked them over. */
    @Override
    void update() {
        if (fired(DeviceTimer.MOVEMENT) || is(DeviceRelay.STUCK)) {
            set(DeviceRelay.STUCK, obstructed());
            if (!is(DeviceRelay.STUCK)) {
                set(DeviceRelay.AT_MINUS, is(DeviceRelay.DRIVEN_TO_MINUS));
            }
        }
        if (started(DeviceTimer.REQUEST) && !fired(DeviceTimer.REQUEST)) {
            Position wanted = position(DeviceRelay.ASKED_FOR_MINUS);
            ConditionCheck check =
                    mayMove(wanted, is(DeviceRelay.ASKED_BY_SHUNTER) ? Operator.SHUNTER : Operator.PANEL);
            if (check.ifPassed(() -> startMotor(wanted)).refused()) {
                stop(DeviceTimer.REQUEST);
            }
        }
    }

    @Override
    ConditionCheck obey(CommandType command) {
        if (onOpenLine) {
            return ConditionCheck.inapplicable();
        }
        return switch (command) {
            case POINT_PLUS -> ask(Position.PLUS, Operator.PANEL);
            case POINT_MINUS -> ask(Position.MINUS, Operator.PANEL);
            case AUXILIARY_POINT_PLUS -> ask(Position.PLUS, Operator.AUXILIARY);
            case AUXILIARY_POINT_MINUS -> ask(Position.MINUS, Operator.AUXILIARY);
            case POINT_LOCK -> obeyBySetting(DeviceRelay.HELD, true);
            case POINT_UNLOCK -> obeyBySetting(DeviceRelay.HELD, false);
            default -> ConditionCheck.inapplicable();
        };
    }

    @Override
    Indication indication() {
        Set<Flag> flags = flags();
        flag(
                flags,
                Flag.LOCKED,
                lockedByRoute()
                        || (onOpenLine && !underLocalControl())
                        || station.anyLocalZone(zone -> zone.guards().containsKey(id)));
        flag(flags, Flag.MOVING, moving());
        flag(flags, Flag.TRAILED, trailed());
        return new Indication.OfPoint(id, detection(), flags);
    }

    @Override
    List<Measurement> measurements() {
        double strain = usualSeconds() == 0 ? 0 : (movementSeconds / usualSeconds() - 1) / (CUT_OFF - 1);
        double amperes = SOUND_AMPERES + (SLIPPING_AMPERES - SOUND_AMPERES) * strain;
        return List.of(
                new Measurement(id, Measurement.Quantity.MOVEMENT_TIME, movementSeconds),
                new Measurement(id, Measurement.Quantity.MOTOR_CURRENT, amperes));
    }

    double movementSeconds() {
        return movementSeconds;
    }

    void movementSeconds(double seconds) {
        movementSeconds = seconds;
    }

    private double usualSeconds() {
        return timings().pointMovement().toMillis() / 1000.0;
    }

    private Position position(DeviceRelay minus) {
        return is(minus) ? Position.MINUS : Position.PLUS;
    }
}
