package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.line.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Where a listed line section meets one of its stations.
 *
 * @param outbound the section's direction away from the station
 */
record SectionEnd(LineSectionEntry section, Direction outbound, StationEntry station, Side side) {

    /** The station at the section's other end. */
    Optional<StationEntry> beyond() {
        return outbound == Direction.ODD ? section.to() : section.from();
    }

    int tracks() {
        return section.tracks();
    }

    /** The section's tracks from the top of the station's plan down. Track I is on top unless the section is turned round. */
    List<String> trackNames() {
        List<String> names = new ArrayList<>(section.trackNames());
        if (side.leaving() != outbound) {
            Collections.reverse(names);
        }
        return names;
    }

    /** Whether a train that arrives over this track is on the wrong one. */
    boolean wrongForArrival(String track) {
        return section.rightWay(track).equals(Optional.of(outbound));
    }
}
