package dc1520.field.signalling;

import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.order.CommandType;
import java.util.List;
import java.util.Set;

/**
 * The controls of a station as a whole: its control mode, its power supply, and its warnings, point heating and point
 * cleaning.
 */
final class StationControls extends SignallingDevice {
    private static final double SOUND_MEGOHMS = 100;
    private static final double FAILED_MEGOHMS = 0.2;

    private final PowerSupply power;

    StationControls(Interlocking station) {
        super(station);
        this.power = new PowerSupply(this, station.plan().id());
        set(DeviceRelay.AUTONOMOUS, station.plan().permanentlyAutonomous());
    }

    @Override
    StationId id() {
        return station.plan().id();
    }

    @Override
    boolean affectsNeighbours() {
        return false;
    }

    PowerSupply power() {
        return power;
    }

    ControlMode mode() {
        if (is(DeviceRelay.RESERVE)) {
            return ControlMode.RESERVE;
        }
        return is(DeviceRelay.AUTONOMOUS) ? ControlMode.AUTONOMOUS : ControlMode.DISPATCHER;
    }

    @Override
    void update() {
        power.update();
        followDrift();
    }

    @Override
    ConditionCheck obey(CommandType command) {
        return switch (command) {
            case WORKER_WARNING_ON -> obeyBySetting(DeviceRelay.WORKER_WARNING, true);
            case WORKER_WARNING_OFF -> obeyBySetting(DeviceRelay.WORKER_WARNING, false);
            case PASSENGER_WARNING_ON -> obeyBySetting(DeviceRelay.PASSENGER_WARNING, true);
            case PASSENGER_WARNING_OFF -> obeyBySetting(DeviceRelay.PASSENGER_WARNING, false);
            case POINT_CLEANING_ON -> obeyBySetting(DeviceRelay.POINT_CLEANING, true);
            case POINT_CLEANING_OFF -> obeyBySetting(DeviceRelay.POINT_CLEANING, false);
            case POINT_HEATING_ON -> obeyBySetting(DeviceRelay.POINT_HEATING, true);
            case POINT_HEATING_OFF -> obeyBySetting(DeviceRelay.POINT_HEATING, false);
            case FEEDER_1 -> power.select(1);
            case FEEDER_2 -> power.select(2);
            case DISPATCHER_CONTROL ->
                station.plan().permanentlyAutonomous() ? ConditionCheck.inapplicable() : enter(ControlMode.DISPATCHER);
            case AUTONOMOUS_CONTROL -> enter(ControlMode.AUTONOMOUS);
            case RESERVE_CONTROL -> enter(ControlMode.RESERVE);
            default -> ConditionCheck.inapplicable();
        };
    }

    /** Whoever takes over inherits neither a prepared command nor a permission to depart. */
    private ConditionCheck enter(ControlMode mode) {
        if (mode != mode()) {
            station.preparation().drop();
            station.plan().ends().forEach(end -> equipment.end(end.id()).set(DeviceRelay.DEPARTURE_PERMITTED, false));
            set(DeviceRelay.AUTONOMOUS, mode == ControlMode.AUTONOMOUS);
            set(DeviceRelay.RESERVE, mode == ControlMode.RESERVE);
        }
        return ConditionCheck.done();
    }

    @Override
    Indication indication() {
        Set<Flag> flags = flags();
        flag(flags, Flag.FEEDER_1_LOST, !power.live(1));
        flag(flags, Flag.FEEDER_2_LOST, !power.live(2));
        flag(flags, Flag.FAULT, power.blackout() || wear() >= 1);
        return new Indication.OfStation(id(), mode(), flags);
    }

    @Override
    List<Measurement> measurements() {
        double megohms = SOUND_MEGOHMS * StrictMath.pow(FAILED_MEGOHMS / SOUND_MEGOHMS, wear());
        return List.of(new Measurement(id(), Measurement.Quantity.INSULATION, megohms));
    }
}
