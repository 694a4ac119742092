package dc1520.railway.line;

import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.railway.id.Direction;
import dc1520.railway.id.Parity;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.track.Position;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A reception and departure track: one track section, or several in a row. Every direction here is that on the
 * station's plan.
 *
 * @param name as in timetables: I, 3
 * @param section the one of its sections that is named after it, and stands for it in routes' names and on screens
 * @param length usable metres
 * @param arriving the directions of the trains it may receive
 * @param leaving the directions in which trains may leave it
 * @param sections all its sections, from left to right
 * @param points the points in it, from left to right, each in the position that leads along it
 */
public record StationTrack(
        String name,
        SectionId section,
        double length,
        boolean main,
        boolean platform,
        @JsonProperty("receives") Set<Direction> arriving,
        @JsonProperty("sends") Set<Direction> leaving,
        List<SectionId> sections,
        Map<PointId, Position> points) {

    /** @deprecated Give the track's sections, and its directions as {@link Direction}. */
    @Deprecated
    public StationTrack(
            String name,
            SectionId section,
            double length,
            boolean main,
            boolean platform,
            Set<Parity> receives,
            Set<Parity> sends) {
        this(
                name,
                section,
                length,
                main,
                platform,
                directions(receives),
                directions(sends),
                List.of(section),
                Map.of());
    }

    public boolean receives(Direction direction) {
        return arriving.contains(direction);
    }

    public boolean sends(Direction direction) {
        return leaving.contains(direction);
    }

    /** The section in which a train of this direction stands at the track's far end. */
    public SectionId lastSection(Direction direction) {
        return sections.get(direction == Direction.ODD ? sections.size() - 1 : 0);
    }

    /** @deprecated Use {@link #arriving}. */
    @Deprecated
    public Set<Parity> receives() {
        return parities(arriving);
    }

    /** @deprecated Use {@link #leaving}. */
    @Deprecated
    public Set<Parity> sends() {
        return parities(leaving);
    }

    @Deprecated
    private static Set<Direction> directions(Set<Parity> parities) {
        Set<Direction> directions = EnumSet.noneOf(Direction.class);
        parities.forEach(parity -> directions.add(parity.direction()));
        return Collections.unmodifiableSet(directions);
    }

    @Deprecated
    private static Set<Parity> parities(Set<Direction> directions) {
        Set<Parity> parities = EnumSet.noneOf(Parity.class);
        directions.forEach(direction -> parities.add(Parity.of(direction)));
        return Collections.unmodifiableSet(parities);
    }
}
