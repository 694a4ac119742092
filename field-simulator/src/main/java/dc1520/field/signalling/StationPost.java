package dc1520.field.signalling;

import dc1520.railway.id.StationId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.order.CommandType;
import java.util.List;
import java.util.Set;

/** What belongs to a station as a whole: its control mode, its power supply and its plain switches. */
final class StationPost extends Device {
    private static final double SOUND_MEGOHMS = 100;
    private static final double FAILED_MEGOHMS = 0.2;

    private final PowerSupply power;

    StationPost(Interlocking station) {
        super(station);
        this.power = new PowerSupply(this, station.plan().id());
        set(Relay.AUTONOMOUS, station.plan().permanentlyAutonomous());
    }

    @Override
    StationId id() {
        return station.plan().id();
    }

    @Override
    boolean seenFromTheLine() {
        return false;
    }

    PowerSupply power() {
        return power;
    }

    ControlMode mode() {
        if (is(Relay.RESERVE)) {
            return ControlMode.RESERVE;
        }
        return is(Relay.AUTONOMOUS) ? ControlMode.AUTONOMOUS : ControlMode.DISPATCHER;
    }

    @Override
    void update() {
        power.update();
        followDrift();
    }

    @Override
    Check obey(CommandType command) {
        return switch (command) {
            case WORKER_WARNING_ON -> obeyBySetting(Relay.WORKER_WARNING, true);
            case WORKER_WARNING_OFF -> obeyBySetting(Relay.WORKER_WARNING, false);
            case PASSENGER_WARNING_ON -> obeyBySetting(Relay.PASSENGER_WARNING, true);
            case PASSENGER_WARNING_OFF -> obeyBySetting(Relay.PASSENGER_WARNING, false);
            case POINT_CLEANING_ON -> obeyBySetting(Relay.POINT_CLEANING, true);
            case POINT_CLEANING_OFF -> obeyBySetting(Relay.POINT_CLEANING, false);
            case POINT_HEATING_ON -> obeyBySetting(Relay.POINT_HEATING, true);
            case POINT_HEATING_OFF -> obeyBySetting(Relay.POINT_HEATING, false);
            case FEEDER_1 -> power.select(1);
            case FEEDER_2 -> power.select(2);
            case DISPATCHER_CONTROL ->
                station.plan().permanentlyAutonomous() ? Check.inapplicable() : enter(ControlMode.DISPATCHER);
            case AUTONOMOUS_CONTROL -> enter(ControlMode.AUTONOMOUS);
            case RESERVE_CONTROL -> enter(ControlMode.RESERVE);
            default -> Check.inapplicable();
        };
    }

    /** Whoever takes over inherits neither a prepared command nor a permission to depart. */
    private Check enter(ControlMode mode) {
        if (mode != mode()) {
            station.preparation().drop();
            station.plan().ends().forEach(end -> equipment.end(end.id()).set(Relay.DEPARTURE_PERMITTED, false));
            set(Relay.AUTONOMOUS, mode == ControlMode.AUTONOMOUS);
            set(Relay.RESERVE, mode == ControlMode.RESERVE);
        }
        return Check.done();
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
