package dc1520.launcher.simulation;

import dc1520.field.Field;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.RunId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Counts the stops at which a train's head is on a station track and its tail is not, from the trains' real positions. */
final class ShortTrackWaits {

    private static final long LOOK_MILLIS = 2000;

    private record Wait(RunId run, SectionId track) {}

    private final Map<Wait, String> seen = new LinkedHashMap<>();

    ShortTrackWaits(Field field) {
        field.observe(this::look);
    }

    /** A sentence for each. */
    List<String> findings() {
        return List.copyOf(seen.values());
    }

    private void look(Field field) {
        if (field.now().toEpochMilli() % LOOK_MILLIS != 0) {
            return;
        }
        Line line = field.railway().line();
        for (TrainPosition train : field.trains()) {
            Optional<StationTrack> track = line.stationTrack(train.head().section());
            if (train.speedKmh() == 0
                    && !train.shunting()
                    && track.isPresent()
                    && line.stationTrack(train.sections().get(0)).isEmpty()) {
                seen.putIfAbsent(
                        new Wait(train.run(), track.get().section()),
                        "train " + train.number() + " of " + Math.round(train.length()) + " m did not fit "
                                + track.get().section().key() + ", where it stood at " + field.now());
            }
        }
    }
}
