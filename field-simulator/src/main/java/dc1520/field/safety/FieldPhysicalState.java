package dc1520.field.safety;

import dc1520.field.Field;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.track.Position;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Reads the physical state from a simulated field. */
record FieldPhysicalState(Field field) implements PhysicalState {
    @Override
    public Instant now() {
        return field.now();
    }

    @Override
    public List<TrainPosition> trains() {
        return field.trains();
    }

    @Override
    public Optional<Position> lie(PointId point) {
        return field.signalling().lie(point);
    }

    @Override
    public Aspect aspect(SignalId signal) {
        return field.signalling().aspect(signal);
    }

    @Override
    public boolean readsOccupied(SectionId section) {
        return field.signalling().indication(section).state() == Occupancy.OCCUPIED;
    }

    @Override
    public long revision(StationId station) {
        return field.signalling().revision(station);
    }
}
