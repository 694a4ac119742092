package dc1520.server.planning.internal;

import dc1520.railway.id.AreaId;
import dc1520.server.decision.internal.DecisionInput;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.Outlook;
import dc1520.server.forecast.Replanning;
import dc1520.server.routing.Policy;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.runtime.Areas;
import java.util.List;
import java.util.Optional;

/** Renews one area's outlook during one epoch, with the appraisals of its decisions and, under Least delay, its order of trains. One thread uses it. */
final class AreaRenewal implements RenewalLoop.Work {
    /** What the renewals of all areas share. */
    record Services(
            Areas areas,
            Forecaster forecaster,
            SightCollector collector,
            PublishedOutlooks published,
            AutomaticOrder order,
            AreaInputs inputs,
            CrewWatch crews,
            PlanningThreads threads) {}

    /**
     * All that is watched for a change.
     *
     * @param settled whether its stations have been heard since the take-over, or have had their time
     */
    private record Watched(Premises premises, boolean settled, int liveStations, List<AreaId> controlledNeighbours) {}

    private final AreaId area;
    private final long epoch;
    private final Services services;
    private Replanning replanning = new Replanning();
    private Optional<Watched> planned = Optional.empty();
    private List<AreaId> unseen = List.of();

    AreaRenewal(AreaId area, long epoch, Services services) {
        this.area = area;
        this.epoch = epoch;
        this.services = services;
    }

    @Override
    public boolean outdated() {
        return !planned.equals(Optional.of(watched())) || services.collector().anySeen(unseen);
    }

    @Override
    public void renew() {
        // Read before the sight, so that a change between the two is noticed at the next check.
        Watched now = watched();
        if (planned.filter(before -> before.premises().sameConstraints(now.premises()))
                .isEmpty()) {
            replanning = new Replanning();
        }
        planned = Optional.of(now);
        Sights sights = services.collector().around(area);
        long seenNanos = System.nanoTime();
        unseen = sights.unseen();
        if (sights.own().policy() == Policy.OPTIMISED
                && now.settled()
                && replanning.due(sights.own().now(), now.premises().inSight())) {
            services.order().replan(sights);
            planned = Optional.of(watched()).filter(after -> after.premises().sameConstraints(now.premises()));
            seenNanos = System.nanoTime();
            sights = new Sights(services.collector().own(area), sights.neighbours(), unseen);
        }
        Outlook outlook = publish(sights, seenNanos);
        // What is made of a picture that is still unknown would raise false questions about decisions.
        if (now.settled()) {
            appraise(outlook);
            services.crews().review(area, outlook);
        }
    }

    private Outlook publish(Sights sights, long seenNanos) {
        Optional<Outlook> last = services.published().of(area).map(AreaOutlook::outlook);
        Outlook outlook = services.threads().compute(() -> services.forecaster().outlook(area, sights.all(), last));
        services.published().publish(new AreaOutlook(area, epoch, outlook, sights.unseen(), seenNanos));
        return outlook;
    }

    private void appraise(Outlook outlook) {
        DecisionInput.Appraised appraised = new DecisionInput.Appraised(outlook.at(), outlook.appraisals());
        if (!appraised.appraisals().isEmpty() && services.areas().read(area, reader -> reader.isNews(appraised))) {
            services.inputs().offer(area, appraised);
        }
    }

    private Watched watched() {
        Optional<AreaStatus> status = services.areas().status(area);
        return new Watched(
                services.areas().query(area, Premises::of),
                status.filter(AreaStatus::settled).isPresent(),
                status.map(AreaStatus::liveStations).orElse(0),
                services.collector().controlledNeighbours(area));
    }
}
