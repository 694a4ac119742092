package dc1520.railway.line;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The line tracks that run side by side between two stations or posts. Odd trains run from {@code from} to {@code to}.
 * A section that leaves the described line lacks one of them.
 *
 * @param halts in the order an odd train meets them
 * @param equipped whether its blocks and block signals are reported
 * @param fourAspect whether its automatic block tells two clear blocks from three
 * @param grades in the order an odd train meets them; elsewhere it is level
 */
public record LineSection(
        LineSectionId id,
        Optional<StationId> from,
        Optional<StationId> to,
        Kilometres kilometres,
        List<LineTrack> tracks,
        List<Halt> halts,
        boolean equipped,
        boolean fourAspect,
        List<Grade> grades,
        List<Siding> sidings) {

    /** Metres from the axis of one station to that of the other; 0 if it leaves the described line. */
    public double length() {
        return kilometres.length();
    }

    /** Metres in a kilometre that a train of this direction climbs at an offset; negative where it descends. */
    public double gradeAt(double offset, Direction direction) {
        for (Grade grade : grades) {
            if (grade.from() <= offset && offset < grade.to()) {
                return direction == Direction.ODD ? grade.perMille() : -grade.perMille();
            }
        }
        return 0;
    }

    public DirectedSection along(Direction direction) {
        return new DirectedSection(this, direction);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LineSection section && id.equals(section.id);
    }
}
