package dc1520.railway.line;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A station or a post, with every object that its line point reports. That includes the nearer blocks, block signals and
 * crossings of the line sections beside it.
 *
 * @param name as people read it
 * @param aliases other names by which timetables may call it
 * @param ordinate the kilometre of its axis, in metres
 * @param overlap metres beyond the end signal of a reception that are kept free, or 0
 * @param groupIndications whether it reports only its tracks, its signals and each throat as a whole
 * @param equipped whether it has a line point; if not, it reports nothing, takes no command, and its times are typed
 */
public record Station(
        StationId id,
        String name,
        List<String> aliases,
        AreaId area,
        double ordinate,
        Type type,
        boolean permanentlyAutonomous,
        boolean groupIndications,
        double overlap,
        List<Section> sections,
        List<Point> points,
        List<Signal> signals,
        List<StationTrack> tracks,
        List<LineEnd> ends,
        List<Crossing> crossings,
        List<ControlZone> zones,
        List<Fouling> foulings,
        boolean equipped)
        implements Location {

    /** An equipped station. */
    public Station(
            StationId id,
            String name,
            List<String> aliases,
            AreaId area,
            double ordinate,
            Type type,
            boolean permanentlyAutonomous,
            boolean groupIndications,
            double overlap,
            List<Section> sections,
            List<Point> points,
            List<Signal> signals,
            List<StationTrack> tracks,
            List<LineEnd> ends,
            List<Crossing> crossings,
            List<ControlZone> zones,
            List<Fouling> foulings) {
        this(
                id,
                name,
                aliases,
                area,
                ordinate,
                type,
                permanentlyAutonomous,
                groupIndications,
                overlap,
                sections,
                points,
                signals,
                tracks,
                ends,
                crossings,
                zones,
                foulings,
                true);
    }

    /** The type of its interlocking. */
    public enum Type {
        /** БМРЦ: any number of requests at once, variant routes included. */
        ROUTE_RELAY,
        /** ЭЦ-12: one request at a time, and basic routes only. */
        SMALL_STATION
    }

    /** Whether it is a block post or a junction post: it has signals, but no track for a train to wait on. */
    public boolean post() {
        return tracks.isEmpty();
    }

    public Optional<StationTrack> track(String trackName) {
        return tracks.stream().filter(track -> track.name().equals(trackName)).findFirst();
    }

    /** Everything that reports a state, the station itself first. */
    public List<ObjectId> objects() {
        List<ObjectId> all = new ArrayList<>(List.of(id));
        sections.forEach(section -> all.add(section.id()));
        points.forEach(point -> all.add(point.id()));
        signals.forEach(signal -> all.add(signal.id()));
        ends.forEach(end -> all.add(end.id()));
        crossings.forEach(crossing -> all.add(crossing.id()));
        zones.forEach(zone -> all.add(zone.id()));
        return all;
    }
}
