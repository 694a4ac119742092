package dc1520.server.forecast;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedCall;
import dc1520.server.planchange.internal.PlanDraft;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Policy;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Makes forecasts, proposals and plans for an area and a margin around it, from copies of what the areas there know. It
 * keeps nothing but facts about the line, and several threads may use it at once.
 */
public final class Forecaster {
    private final Line line;
    private final PlanningNetwork network;

    public Forecaster(Railway railway) {
        this.line = railway.line();
        this.network = new PlanningNetwork(railway);
    }

    /** The other areas whose sights it needs. */
    public List<AreaId> neighbours(AreaId area) {
        return scope(List.of(area)).stations().stream()
                .map(station -> line.station(station).area())
                .filter(other -> !other.equals(area))
                .distinct()
                .sorted(Comparator.comparing(AreaId::name))
                .toList();
    }

    /** The forecast alone, for all the areas of these sights at once. It takes no search. */
    public Outlook forecast(List<Sight> sights) {
        return forecast(sights.stream().map(Sight::area).toList(), sights);
    }

    /** The forecast alone, for one area. */
    public Outlook forecast(AreaId area, List<Sight> sights) {
        return forecast(List.of(area), sights);
    }

    /** An area's first outlook. */
    public Outlook outlook(AreaId area, List<Sight> sights) {
        return outlook(area, sights, Optional.empty());
    }

    /**
     * The outlook that follows an earlier one, whose proposal stands unless there is a clearly better one. The policy of
     * least delay needs no proposals.
     */
    public Outlook outlook(AreaId area, List<Sight> sights, Optional<Outlook> last) {
        Situation situation = situation(List.of(area), sights);
        Course course = situation.whole();
        return new Outlook(
                course.traffic.inputs.now,
                new ForecastWriter(course).all(),
                ConflictFinder.in(course.traffic),
                situation.optimised()
                        ? Optional.empty()
                        : new Proposer(situation).after(last.flatMap(Outlook::proposal)),
                new Appraiser(situation).all());
    }

    /**
     * What a dispatcher's own idea would do. An extra train is fitted in where it costs least.
     *
     * @throws ImpossibleDecision if the trains cannot do it
     */
    public Outlook.Proposal tryOut(AreaId area, List<Sight> sights, Trial trial) {
        return new Trials(situation(List.of(area), sights)).tryOut(trial);
    }

    /** What a change of plan would do. A new way is timed where it costs all trains least. */
    public ChangeOutlook tryOut(AreaId area, List<Sight> sights, PlanDraft draft) {
        return new ChangeTrial(line, sights, seen -> situation(List.of(area), seen)).of(draft);
    }

    /** The calls of the new way that a change lays, timed so, without working out the cost. None if it lays no way. */
    public List<PlannedCall> path(AreaId area, List<Sight> sights, PlanDraft draft) {
        return new ChangeTrial(line, sights, seen -> situation(List.of(area), seen)).path(draft);
    }

    /** Throws {@link ImpossibleDecision} unless the trains can still do what these decisions ask. */
    public void requirePossible(AreaId area, List<Sight> sights, Decisions decisions) {
        Trials.requirePossible(situation(List.of(area), sights), decisions);
    }

    /** The best order of trains, and their tracks, for an area whose policy is to follow it. It starts from those in force. */
    public Decisions optimise(AreaId area, List<Sight> sights) {
        return optimise(List.of(area), sights);
    }

    /** The same, as one plan for all the areas of these sights that have that policy. */
    public Decisions optimise(List<Sight> sights) {
        return optimise(
                sights.stream()
                        .filter(sight -> sight.policy() == Policy.OPTIMISED)
                        .map(Sight::area)
                        .toList(),
                sights);
    }

    private Outlook forecast(List<AreaId> areas, List<Sight> sights) {
        Course course = situation(areas, sights).whole();
        return new Outlook(course.traffic.inputs.now, new ForecastWriter(course).all(), List.of(), Optional.empty());
    }

    private Decisions optimise(List<AreaId> areas, List<Sight> sights) {
        return Optimiser.ownPart(Optimiser.best(situation(areas, sights).near()));
    }

    private Situation situation(List<AreaId> areas, List<Sight> sights) {
        return new Situation(network, scope(areas), sights, List.of());
    }

    private Scope scope(List<AreaId> areas) {
        return Scope.around(
                line,
                areas.stream()
                        .flatMap(area -> line.area(area).stations().stream())
                        .toList());
    }
}
