package dc1520.railway.folder;

import dc1520.railway.id.CrossingId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Crossing;
import java.util.List;

/** Adds level crossings, in a throat or between stations, to the station that reports them. */
final class CrossingAssembly {
    private CrossingAssembly() {}

    /** A crossing is called after the kilometre that it lies in: 13км at km 12.4. */
    static String nameAt(double ordinate) {
        return (Math.floorDiv(Math.round(ordinate), 1000) + 1) + "км";
    }

    static void add(StationDraft station, TrackPlan.Road road, List<SectionId> crossed, FolderFindings findings) {
        CrossingId id = new CrossingId(station.id(), road.name());
        if (crossed.isEmpty()) {
            findings.error(road.place(), "crossing " + road.name() + " lies outside the track that it is listed for");
        } else if (findings.define(id, road.place())) {
            double ordinate = station.entry.ordinate() + road.at();
            station.crossings.add(new Crossing(id, ordinate, crossed, road.approach(), road.barriers()));
        }
    }
}
