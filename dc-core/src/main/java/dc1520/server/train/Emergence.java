package dc1520.server.train;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import java.time.Instant;
import java.util.Optional;

/**
 * A train's coming from unreported track onto detected track. It is kept so that a departure which is typed late can
 * still say which train that was.
 *
 * @param section the first that showed it
 * @param way the line section that it came along, from {@code station}
 * @param leftAbout when a train at its usual speed would have left that station
 * @param certain whether indications or a typed departure had put this train on that line section
 * @param before what was known of the train until then
 */
record Emergence(
        SectionId section,
        Instant at,
        StationId station,
        LineSectionId way,
        Instant leftAbout,
        boolean certain,
        TypedWay before) {

    /** Whether the call is a departure onto the line section that the train came along. */
    boolean follows(TypedCall call) {
        return call.station().equals(station)
                && call.departure().isPresent()
                && call.onward().equals(Optional.of(way));
    }

    Emergence of(TypedWay train, boolean sure) {
        return new Emergence(section, at, station, way, leftAbout, sure, train);
    }
}
