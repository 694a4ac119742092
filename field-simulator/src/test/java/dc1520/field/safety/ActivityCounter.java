package dc1520.field.safety;

import dc1520.field.Field;
import dc1520.field.train.Traffic;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts what happens physically, as opposed to what was asked for. */
final class ActivityCounter {
    private static final double STEP_HOURS = Traffic.STEP.toMillis() / 3_600_000.0;

    private final Field field;
    private final FuzzCounts counts;
    private final Map<StationId, Long> revisions = new HashMap<>();
    private final Map<ObjectId, Indication> seen = new HashMap<>();

    ActivityCounter(Field field, FuzzCounts counts) {
        this.field = field;
        this.counts = counts;
    }

    /** Called once for each simulated second. */
    void note(List<TrainPosition> trains) {
        counts.add("simulated hours", 2 * STEP_HOURS);
        trains.forEach(
                train -> counts.add(train.shunting() ? "shunting km" : "train km", train.speedKmh() * 2 * STEP_HOURS));
        for (Station station : field.railway().line().stations()) {
            Long revision = field.signalling().revision(station.id());
            if (!revision.equals(revisions.put(station.id(), revision))) {
                station.signals().stream()
                        .filter(signal -> signal.kind() != Signal.Kind.BLOCK)
                        .forEach(signal -> compare(signal.id()));
                station.points().forEach(point -> compare(point.id()));
            }
        }
    }

    private void compare(ObjectId object) {
        Indication now = field.signalling().indication(object);
        Indication was = seen.put(object, now);
        if (was == null) {
            return;
        }
        if (now.has(Flag.MOVING) && !was.has(Flag.MOVING)) {
            counts.count("point movements");
        }
        if (locked(now) && !locked(was)) {
            counts.count("routes set");
        }
        if (now.state() instanceof Aspect aspect && was.state() instanceof Aspect before && aspect != before) {
            if (aspect == Aspect.CALL_ON) {
                counts.count("call-ons lit");
            } else if (aspect.open() && !before.open()) {
                counts.count("station signals cleared");
            }
        }
    }

    private static boolean locked(Indication signal) {
        return signal.has(Flag.TRAIN_ROUTE) || signal.has(Flag.SHUNTING_ROUTE);
    }
}
