package dc1520.server.report;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.railway.line.Location;
import dc1520.railway.line.Station;
import dc1520.server.annotation.Place;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The time and the stations that a report or a print covers.
 *
 * @param area empty for the whole line
 */
public record Coverage(Line line, Optional<Area> area, ReportPeriod period) {

    public boolean has(StationId station) {
        return line.has(station)
                && area.map(own -> own.id().equals(line.station(station).area()))
                        .orElse(true);
    }

    boolean has(StationId station, Instant at) {
        return has(station) && period.holds(at);
    }

    List<StationId> stations() {
        return line.stations().stream().map(Station::id).filter(this::has).toList();
    }

    /** The line's name, and the area's. */
    public String title() {
        return line.name()
                + area.filter(own -> line.areas().size() > 1)
                        .map(own -> " · " + own.name())
                        .orElse("");
    }

    /** A station's or a halt's name, or its id if the line has lost it since. */
    public String name(StationId station) {
        return line.network().location(station).map(Location::name).orElse(station.name());
    }

    /** A station, or the line section between two. */
    public String name(StationId station, Optional<StationId> toward) {
        return name(station) + toward.map(other -> " — " + name(other)).orElse("");
    }

    /** A mark's station or line section, without its track. */
    public String name(Place place) {
        return name(place.station(), place.toward()) + place.sectionRemark();
    }
}
