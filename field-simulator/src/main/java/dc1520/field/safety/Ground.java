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

/** All that the monitor may know. */
interface Ground {
    Instant now();

    List<TrainPosition> trains();

    /** Empty while the blades lie in neither position. */
    Optional<Position> lie(PointId point);

    Aspect aspect(SignalId signal);

    /** What a track circuit says. It never proves that track is safe, and serves only {@link OwnMovements}. */
    boolean readsOccupied(SectionId section);

    /** Changes when a station is worth another look. */
    long revision(StationId station);
}
