package dc1520.server.annotation;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A station, or the line section from it to a neighbour.
 *
 * @param toward the neighbour
 * @param track a track of the station or of the line section, by name; empty for all of them
 * @param section one of several line sections that join the two; empty for all of them
 */
public record Place(
        StationId station,
        Optional<StationId> toward,
        Optional<String> track,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<LineSectionId> section) {

    public Place(StationId station, Optional<StationId> toward, Optional<String> track) {
        this(station, toward, track, Optional.empty());
    }

    public static Place at(StationId station) {
        return new Place(station, Optional.empty(), Optional.empty());
    }

    public static Place between(StationId station, StationId toward) {
        return new Place(station, Optional.of(toward), Optional.empty());
    }

    public Place onTrack(String name) {
        return new Place(station, toward, Optional.of(name), section);
    }

    /** Whether this is its station, or either end of its line section. */
    public boolean touches(StationId other) {
        return station.equals(other) || toward.equals(Optional.of(other));
    }

    /** Whether it is this line section, or one of its tracks. */
    public boolean takesIn(LineSection other) {
        return toward.isPresent()
                && section.map(other.id()::equals).orElse(true)
                && Stream.of(other.from(), other.to())
                        .allMatch(end -> end.filter(this::touches).isPresent());
    }

    List<LineSection> lineSections(Line line) {
        return line.network().leaving(station).stream()
                .map(DirectedSection::section)
                .filter(this::takesIn)
                .toList();
    }

    /** The tracks that it takes in between its stations. A station has none. */
    public List<LineTrack> lineTracks(Line line) {
        return lineSections(line).stream()
                .flatMap(each -> each.tracks().stream())
                .filter(each -> takesIn(each.name()))
                .toList();
    }

    /** The station tracks or the blocks that it takes in, or a post's own track. There are none if the line has no such place. */
    public List<SectionId> sections(Line line) {
        if (!line.has(station) || (toward.isEmpty() && section.isPresent())) {
            return List.of();
        }
        if (toward.isPresent()) {
            return lineTracks(line).stream()
                    .flatMap(each -> each.blocks().stream())
                    .toList();
        }
        Station here = line.station(station);
        return here.post() && track.isEmpty()
                ? here.sections().stream()
                        .filter(each -> each.kind() == Section.Kind.THROAT)
                        .map(Section::id)
                        .toList()
                : here.tracks().stream()
                        .filter(each -> takesIn(each.name()))
                        .flatMap(each -> each.sections().stream())
                        .toList();
    }

    /** What tells its line section from another between the same stations, to follow their names. A section without an id has nothing. */
    public String sectionRemark() {
        return section.filter(LineSectionId::given).map(id -> " [" + id + "]").orElse("");
    }

    /** Its name in any language: the stations, and the track in brackets. */
    String words(Line line) {
        return line.station(station).name()
                + toward.map(other -> " — " + line.station(other).name()).orElse("")
                + sectionRemark()
                + track.map(name -> " (" + name + ")").orElse("");
    }

    private boolean takesIn(String name) {
        return track.map(name::equals).orElse(true);
    }
}
