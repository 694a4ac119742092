package dc1520.railway.frequency.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.track.Heading;
import java.util.List;
import java.util.stream.Stream;

/** Finds where track circuits meet. */
final class Joints {
    private Joints() {}

    /** The track circuit beyond each of a circuit's joints. One that it meets at two joints is there twice. */
    static List<SectionId> around(Line line, SectionId circuit) {
        return line.graph().piecesOf(circuit).stream()
                .flatMap(piece -> Stream.of(Direction.values()).map(direction -> new Heading(piece, direction)))
                .flatMap(heading -> line.graph().steps(heading).stream())
                .map(step -> step.next().section())
                .filter(other -> !other.equals(circuit) && !line.section(other).counted())
                .toList();
    }

    /** A circuit as it is named in a row or a message about one of this station's. */
    static String name(SectionId circuit, StationId from) {
        return circuit.station().equals(from) ? circuit.name() : circuit.station() + ":" + circuit.name();
    }
}
