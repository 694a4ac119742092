package dc1520.field.safety;

import dc1520.field.train.TrainPosition;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.track.Position;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The real trains, blades and aspects, which are all that the safety monitor may read. */
interface PhysicalState {
    Instant now();

    List<TrainPosition> trains();

    /** Empty while the blades lie in neither position. */
    Optional<Position> lie(PointId point);

    Aspect aspect(SignalId signal);

    /** What a track circuit says. It never proves that track is safe, and serves only {@link PassingShuntMovements}. */
    boolean readsOccupied(SectionId section);

    /** Changes whenever a station's signals or points may have changed. */
    long revision(StationId station);
}
