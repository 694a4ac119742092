package dc1520.server.annotation;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import java.util.List;
import java.util.Optional;

/**
 * A station, or the line section from it to a neighbour.
 *
 * @param toward the neighbour
 * @param track a track of the station or of the line section, by name; empty for all of them
 */
public record Place(StationId station, Optional<StationId> toward, Optional<String> track) {
    public static Place at(StationId station) {
        return new Place(station, Optional.empty(), Optional.empty());
    }

    public static Place between(StationId station, StationId toward) {
        return new Place(station, Optional.of(toward), Optional.empty());
    }

    public Place onTrack(String name) {
        return new Place(station, toward, Optional.of(name));
    }

    /** Whether this is its station, or either end of its line section. */
    public boolean touches(StationId other) {
        return station.equals(other) || toward.equals(Optional.of(other));
    }

    /** The tracks that it takes in between its stations. A station has none. */
    public List<LineTrack> lineTracks(Line line) {
        return line.station(station).ends().stream()
                .filter(end -> toward.isPresent()
                        && line.farEnd(end.id()).map(LineEndId::station).equals(toward))
                .flatMap(end -> line.lineTrackOf(end.id()).stream())
                .filter(each -> takesIn(each.name()))
                .toList();
    }

    /** The station tracks or the blocks that it takes in. There are none if the line has no such place. */
    public List<SectionId> sections(Line line) {
        if (!line.has(station)) {
            return List.of();
        }
        return toward.isPresent()
                ? lineTracks(line).stream()
                        .flatMap(each -> each.blocks().stream())
                        .toList()
                : line.station(station).tracks().stream()
                        .filter(each -> takesIn(each.name()))
                        .map(StationTrack::section)
                        .toList();
    }

    /** Its name in any language: the stations, and the track in brackets. */
    String words(Line line) {
        return line.station(station).name()
                + toward.map(other -> " — " + line.station(other).name()).orElse("")
                + track.map(name -> " (" + name + ")").orElse("");
    }

    private boolean takesIn(String name) {
        return track.map(name::equals).orElse(true);
    }
}
