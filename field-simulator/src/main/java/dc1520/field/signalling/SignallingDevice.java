package dc1520.field.signalling;

import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.order.CommandType;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A piece of equipment that reports a state, takes orders and can fail. */
abstract class SignallingDevice extends RelaySet {
    private static final Duration DRIFT_STEP = Duration.ofSeconds(10);

    /** Each fault that is present, with the time it began. */
    private final Map<EquipmentFault, Long> faults = new LinkedHashMap<>();

    SignallingDevice(Interlocking station) {
        super(station);
    }

    abstract Indication indication();

    /** Carries out the executive stage of an order for this object. */
    abstract ConditionCheck obey(CommandType command);

    List<Measurement> measurements() {
        return List.of();
    }

    final Map<EquipmentFault, Long> faults() {
        return Collections.unmodifiableMap(faults);
    }

    final void addFault(EquipmentFault fault, long since) {
        faults.putIfAbsent(fault, since);
        changed();
    }

    final void repair(EquipmentFault fault) {
        faults.remove(fault);
        changed();
    }

    final boolean hasFault(EquipmentFault fault) {
        return !faults.isEmpty() && faults.containsKey(fault);
    }

    final boolean hasFault(Class<? extends EquipmentFault> kind) {
        return fault(kind).isPresent();
    }

    final <F extends EquipmentFault> Optional<F> fault(Class<F> kind) {
        return faults.isEmpty()
                ? Optional.empty()
                : faults.keySet().stream()
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .findFirst();
    }

    /** How far its measured value has drifted: 0 when healthy, 1 when it has failed. It moves in steps. */
    final double wear() {
        Optional<EquipmentFault.Drift> drift = fault(EquipmentFault.Drift.class);
        if (drift.isEmpty()) {
            return 0;
        }
        long age = now() - faults.getOrDefault(drift.get(), now());
        long life = drift.get().untilFailure().toMillis();
        long stepped = age - age % DRIFT_STEP.toMillis();
        return stepped >= life ? 1 : (double) stepped / life;
    }

    /** Keeps the station's revision rising while a value drifts. */
    final void followDrift() {
        fired(DeviceTimer.DRIFT);
        if (!started(DeviceTimer.DRIFT) && hasFault(EquipmentFault.Drift.class) && wear() < 1) {
            start(DeviceTimer.DRIFT, DRIFT_STEP);
        }
    }

    /** The flags of its relays, with {@code PREPARED} if a responsible command is prepared for it. */
    final Set<Flag> flags() {
        Set<Flag> flags = relayFlags();
        flag(flags, Flag.PREPARED, station.preparation().concerns(id()));
        return flags;
    }

    static void flag(Set<Flag> flags, Flag flag, boolean on) {
        if (on) {
            flags.add(flag);
        }
    }
}
