package dc1520.server.indication;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import java.time.Instant;
import java.util.List;

/**
 * What one report changed.
 *
 * @param at the field's own time, which may be well in the past
 * @param afterGap whether reports were missed before it, so that the changes happened at unknown times and in an
 *     unknown order
 */
public record Update(
        StationId station, Instant at, boolean afterGap, List<Change> changes, List<Measurement> measurements) {

    public record Change(Indication before, Indication after) {
        public ObjectId id() {
            return after.id();
        }

        public boolean gained(Flag flag) {
            return after.has(flag) && !before.has(flag);
        }

        public boolean lost(Flag flag) {
            return before.has(flag) && !after.has(flag);
        }
    }

    public boolean touches(ObjectId id) {
        return changes.stream().anyMatch(change -> change.id().equals(id));
    }
}
