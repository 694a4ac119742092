package dc1520.railway.folder;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.ControlZone;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.Fouling;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.Point;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.List;

/** A station's objects while they are being collected, first from its plan and then from the line sections. */
final class StationDraft {
    /**
     * A line end of the plan, waiting for its line track.
     *
     * @param inward the first piece inside the station
     */
    record Port(PlanSpot spot, PlanSpot.End end, Heading inward) {}

    final StationEntry entry;
    final List<Section> sections = new ArrayList<>();
    final List<Point> points = new ArrayList<>();
    final List<Signal> signals = new ArrayList<>();
    final List<StationTrack> tracks = new ArrayList<>();
    final List<LineEnd> ends = new ArrayList<>();
    final List<Crossing> crossings = new ArrayList<>();
    final List<ControlZone> zones = new ArrayList<>();
    final List<Fouling> foulings = new ArrayList<>();
    final List<Port> freePorts = new ArrayList<>();

    StationDraft(StationEntry entry) {
        this.entry = entry;
    }

    StationId id() {
        return entry.id();
    }

    Station finish(AreaId area, boolean equipped) {
        Yaml settings = entry.settings();
        boolean small = settings.text("interlocking", "route-relay").equals("small-station");
        return new Station(
                id(),
                settings.text("name", id().name()),
                settings.items("aliases").stream().map(Yaml::text).toList(),
                area,
                entry.ordinate(),
                small ? Station.Type.SMALL_STATION : Station.Type.ROUTE_RELAY,
                settings.flag("autonomous", false),
                settings.flag("groupIndications", false),
                settings.number("overlap", 0),
                List.copyOf(sections),
                List.copyOf(points),
                List.copyOf(signals),
                List.copyOf(tracks),
                List.copyOf(ends),
                List.copyOf(crossings),
                List.copyOf(zones),
                List.copyOf(foulings),
                equipped);
    }
}
