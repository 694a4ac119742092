package dc1520.field.signalling;

import dc1520.railway.id.StationId;
import java.time.Duration;
import java.util.List;

/** A station's two feeders. The track relays ride through a changeover, but drop when both feeders are dead. */
final class PowerSupply {
    private static final Duration CHANGEOVER = Duration.ofMillis(1300);
    private static final Duration RIDE_THROUGH = Duration.ofSeconds(2);

    private final Device post;
    private final List<EquipmentFault> losses;

    PowerSupply(Device post, StationId station) {
        this.post = post;
        this.losses = List.of(new EquipmentFault.FeederLoss(station, 1), new EquipmentFault.FeederLoss(station, 2));
    }

    boolean live(int feeder) {
        return !post.suffers(losses.get(feeder - 1));
    }

    /** Whether point motors can run. */
    boolean supplying() {
        return live(selected()) && !post.started(Delay.CHANGEOVER);
    }

    /** Whether the power has been off for so long that every section reads occupied. */
    boolean blackout() {
        return post.is(Relay.BLACKOUT);
    }

    Check select(int feeder) {
        if (!live(feeder)) {
            return Check.inapplicable();
        }
        if (feeder != selected()) {
            changeOver();
        }
        return Check.done();
    }

    void update() {
        if (post.fired(Delay.CHANGEOVER)) {
            post.set(Relay.ON_FEEDER_2, selected() == 1);
        }
        if (!live(selected()) && live(3 - selected())) {
            changeOver();
        }
        if (supplying()) {
            post.stop(Delay.RIDE_THROUGH);
        } else if (!post.started(Delay.RIDE_THROUGH)) {
            post.start(Delay.RIDE_THROUGH, RIDE_THROUGH);
        }
        post.set(Relay.BLACKOUT, post.expired(Delay.RIDE_THROUGH));
    }

    private void changeOver() {
        if (!post.started(Delay.CHANGEOVER)) {
            post.start(Delay.CHANGEOVER, CHANGEOVER);
        }
    }

    private int selected() {
        return post.is(Relay.ON_FEEDER_2) ? 2 : 1;
    }
}
