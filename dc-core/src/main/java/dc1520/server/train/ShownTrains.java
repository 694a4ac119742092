package dc1520.server.train;

import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Desk;
import dc1520.server.plan.Plans;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Keeps the trains on the screens, one for each run, and makes a train's view again only when its movement changes. */
final class ShownTrains {
    private final Desk desk;
    private final Plans plans;

    /** The movements whose views can be used again. */
    private MovementSet shown = MovementSet.NONE;

    /** The view of each movement of the last update, in their order. */
    private List<Train> views = List.of();

    /** Where each run's view is. Of two movements with one run, the later counts. */
    private Map<RunId, Integer> places = Map.of();

    private Function<RunId, Optional<Consist>> recorded = run -> Optional.empty();

    ShownTrains(Desk desk, Plans plans) {
        this.desk = desk;
        this.plans = plans;
    }

    /** The list never changes afterwards. */
    List<Train> trains() {
        return places.size() == views.size()
                ? Collections.unmodifiableList(views)
                : places.values().stream().map(views::get).toList();
    }

    Optional<Train> train(RunId run) {
        return Optional.ofNullable(places.get(run)).map(views::get);
    }

    /** Whether the last update had this very member in this place. */
    boolean shows(int place, MovementSet.Member member) {
        return shown.has(place, member);
    }

    /** A train's category and length come from its plan, so the next update makes every view again. */
    void plansChanged() {
        shown = MovementSet.NONE;
    }

    /** Shows a restored model. It may differ from what was last published, so the next update takes all as changed. */
    void restore(TrackingModel model) {
        update(model);
        shown = MovementSet.NONE;
    }

    /** Tells the screens what differs from the last update. */
    void update(TrackingModel model) {
        MovementSet movements = model.movementSet();
        List<Train> present = new ArrayList<>(movements.size());
        List<Train> changed = new ArrayList<>();
        boolean sameRuns = movements.size() == views.size() && places.size() == views.size();
        for (int place = 0; place < movements.size(); place++) {
            MovementSet.Member member = movements.member(place);
            if (shows(place, member)) {
                present.add(views.get(place));
            } else {
                Train train =
                        view(OccupiedExtent.of(member.movement, model.readings()), model.unreported(member.movement));
                present.add(train);
                changed.add(train);
                sameRuns = sameRuns && train.run().equals(views.get(place).run());
            }
        }
        shown = movements;
        if (sameRuns) {
            views = present;
            changed.forEach(desk::show);
        } else {
            replaceAll(present);
        }
    }

    private void replaceAll(List<Train> present) {
        List<Train> former = trains();
        views = present;
        places = new LinkedHashMap<>();
        for (int place = 0; place < present.size(); place++) {
            places.put(present.get(place).run(), place);
        }
        former.stream().filter(train -> !places.containsKey(train.run())).forEach(desk::hide);
        trains().forEach(desk::show);
    }

    /** A consist that is on record for a run counts in place of the one in its train's label. */
    void takeConsistsFrom(Function<RunId, Optional<Consist>> records) {
        recorded = records;
    }

    Consist consist(TrainLabel label) {
        return recorded.apply(label.run()).orElse(label.consist());
    }

    /** Shows a train with the consist that is now on record. */
    void consistChanged(RunId run) {
        Integer place = places.get(run);
        Optional<Consist> consist = recorded.apply(run);
        if (place != null && consist.isPresent()) {
            Train train = views.get(place).with(consist.get(), length(run, consist.get()));
            views = new ArrayList<>(views);
            views.set(place, train);
            desk.show(train);
        }
    }

    private double length(RunId run, Consist consist) {
        return consist.length() > 0
                ? consist.length()
                : plans.run(run).map(PlannedRun::length).orElse(0.0);
    }

    private Train view(OccupiedExtent extent, boolean unreported) {
        TrainLabel label = extent.movement().label();
        Consist consist = consist(label);

        return new Train(
                label.run(),
                label.number(),
                label.category(plans),
                extent.movement().head().direction(),
                unreported ? extent.sections().subList(0, 1) : extent.sections(),
                length(label.run(), consist),
                label.system(),
                label.doubtful() || (extent.unseen() && !unreported),
                consist,
                plans.run(label.run()).flatMap(run -> new CallMatcher(desk.line(), run).present(extent.movement())),
                unreported);
    }
}
