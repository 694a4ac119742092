package dc1520.field.signalling;

import dc1520.railway.id.StationId;
import java.time.Duration;
import java.util.List;

/** A station's two feeders. The track relays ride through a changeover, but drop when both feeders are dead. */
final class PowerSupply {
    private static final Duration CHANGEOVER = Duration.ofMillis(1300);
    private static final Duration RIDE_THROUGH = Duration.ofSeconds(2);

    private final SignallingDevice controls;
    private final List<EquipmentFault> losses;

    PowerSupply(SignallingDevice controls, StationId station) {
        this.controls = controls;
        this.losses = List.of(new EquipmentFault.FeederLoss(station, 1), new EquipmentFault.FeederLoss(station, 2));
    }

    boolean live(int feeder) {
        return !controls.hasFault(losses.get(feeder - 1));
    }

    /** Whether point motors can run. */
    boolean supplying() {
        return live(selected()) && !controls.started(DeviceTimer.CHANGEOVER);
    }

    /** Whether the power has been off for so long that every section reads occupied. */
    boolean blackout() {
        return controls.is(DeviceRelay.BLACKOUT);
    }

    ConditionCheck select(int feeder) {
        if (!live(feeder)) {
            return ConditionCheck.inapplicable();
        }
        if (feeder != selected()) {
            changeOver();
        }
        return ConditionCheck.done();
    }

    void update() {
        if (controls.fired(DeviceTimer.CHANGEOVER)) {
            controls.set(DeviceRelay.ON_FEEDER_2, selected() == 1);
        }
        if (!live(selected()) && live(3 - selected())) {
            changeOver();
        }
        if (supplying()) {
            controls.stop(DeviceTimer.RIDE_THROUGH);
        } else if (!controls.started(DeviceTimer.RIDE_THROUGH)) {
            controls.start(DeviceTimer.RIDE_THROUGH, RIDE_THROUGH);
        }
        controls.set(DeviceRelay.BLACKOUT, controls.expired(DeviceTimer.RIDE_THROUGH));
    }

    private void changeOver() {
        if (!controls.started(DeviceTimer.CHANGEOVER)) {
            controls.start(DeviceTimer.CHANGEOVER, CHANGEOVER);
        }
    }

    private int selected() {
        return controls.is(DeviceRelay.ON_FEEDER_2) ? 2 : 1;
    }
}
