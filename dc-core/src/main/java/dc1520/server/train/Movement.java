package dc1520.server.train;

import dc1520.railway.id.SectionId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A train or a shunting movement that the describer tracks: its label, its sections and its station visits.
 *
 * @param id tells movements apart, whatever their labels become
 * @param body tail first; never empty
 * @param shunting whether the last signal that it passed showed a shunting aspect
 */
record Movement(long id, TrainLabel label, List<HeldSection> body, List<StationVisit> visits, boolean shunting) {
    HeldSection head() {
        return body.get(body.size() - 1);
    }

    Optional<HeldSection> heldSection(SectionId section) {
        for (HeldSection heldSection : body) {
            if (heldSection.section().equals(section)) {
                return Optional.of(heldSection);
            }
        }
        return Optional.empty();
    }

    boolean holds(SectionId section) {
        return heldSection(section).isPresent();
    }

    boolean holdsAny(List<SectionId> sections) {
        for (HeldSection heldSection : body) {
            if (sections.contains(heldSection.section())) {
                return true;
            }
        }
        return false;
    }

    /** Its stay at the station that it has not left yet. */
    Optional<StationVisit> openVisit() {
        return lastVisit().filter(StationVisit::open);
    }

    Optional<StationVisit> lastVisit() {
        return visits.isEmpty() ? Optional.empty() : Optional.of(visits.get(visits.size() - 1));
    }

    /** Named from the plan and not yet seen to move, so that it may still prove to be a false occupancy. */
    boolean presumed() {
        return !label.system()
                && label.edited().isEmpty()
                && visits.size() == 1
                && openVisit()
                        .filter(visit -> visit.starts() && visit.track().equals(head().section()))
                        .isPresent();
    }

    Movement labelled(TrainLabel other) {
        return new Movement(id, other, body, visits, shunting);
    }

    /**
     * Gives it a label that also applies to the visits it has made. Under the same run, finished visits keep their
     * number.
     */
    Movement identified(TrainLabel other) {
        boolean sameRun = other.run().equals(label.run());
        return labelled(other)
                .withVisits(visits.stream()
                        .map(visit -> sameRun && !visit.open() ? visit : visit.numbered(other.number()))
                        .toList());
    }

    Movement withBody(List<HeldSection> other) {
        return new Movement(id, label, List.copyOf(other), visits, shunting);
    }

    Movement withVisits(List<StationVisit> other) {
        return new Movement(id, label, body, List.copyOf(other), shunting);
    }

    Movement withLastVisit(StationVisit visit) {
        List<StationVisit> changed = new ArrayList<>(visits);
        changed.set(changed.size() - 1, visit);
        return withVisits(changed);
    }

    Movement shunting(boolean now) {
        return new Movement(id, label, body, visits, now);
    }
}
