package dc1520.server.alarm;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.Section;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.Desk;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.Picture;
import dc1520.server.plan.Plans;
import dc1520.server.train.Describer;
import java.util.List;
import java.util.Optional;

/** What the occupancy checks read, and the board that they report to. */
record OccupancyContext(
        Desk desk,
        Picture picture,
        ReportedContacts contacts,
        NeighbouringSections neighbours,
        OccupancyTraces traces,
        Describer describer,
        Plans plans,
        Board board) {

    Section.Kind kind(SectionId section) {
        return desk.line().section(section).kind();
    }

    /** The planned run of the train that the describer has in a section. */
    Optional<PlannedRun> runIn(SectionId section) {
        return describer.in(section).flatMap(train -> plans.run(train.run()));
    }

    /** Whether vehicles may come and go here without the indications having to account for it. */
    boolean unseenAround(SectionId section, List<NeighbouringSections.Neighbour> around) {
        for (NeighbouringSections.Neighbour place : around) {
            if (traces.blind(place.section())) {
                return true;
            }
        }
        return neighbours.atEdge(section)
                || traces.blind(section)
                || traces.underLocalControl(section)
                || unwiredSide(around);
    }

    /** Whether on some side of a section nothing is reported as far as the track goes. */
    private boolean unwiredSide(List<NeighbouringSections.Neighbour> around) {
        for (NeighbouringSections.Neighbour place : around) {
            if (!contacts.reports(place.section())
                    && around.stream()
                            .noneMatch(other ->
                                    other.inward().equals(place.inward()) && contacts.reports(other.section()))) {
                return desk.applies(RuleChange.UNWIRED_SIDE_EXPLAINS_OCCUPANCY);
            }
        }
        return false;
    }
}
