package dc1520.railway.line;

import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A line section and a direction along it: one step of a train's way, or of a corridor. */
public record DirectedSection(LineSection section, Direction direction) {

    /** The station that a train leaves, unless it comes from outside the described line. */
    public Optional<StationId> from() {
        return direction == Direction.ODD ? section.from() : section.to();
    }

    public Optional<StationId> to() {
        return direction == Direction.ODD ? section.to() : section.from();
    }

    public DirectedSection reversed() {
        return new DirectedSection(section, direction.opposite());
    }

    public double length() {
        return section.length();
    }

    /** The tracks that are signalled for this direction, wrong ones included. */
    public List<LineTrack> tracks() {
        return section.tracks().stream()
                .filter(track -> track.allows(direction))
                .toList();
    }

    /** In the order a train meets them. */
    public List<Halt> halts() {
        List<Halt> halts = new ArrayList<>(section.halts());
        if (direction == Direction.EVEN) {
            Collections.reverse(halts);
        }
        return halts;
    }

    /** Metres from the axis of the station that a train leaves to one of the section's halts. */
    public double distanceTo(Halt halt) {
        return direction == Direction.ODD ? halt.offset() : length() - halt.offset();
    }
}
