package dc1520.server.train;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.server.plan.Plans;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Follows trains through events that come in the order of their field times. */
final class TrainTracker {
    private final TrackingModel model;
    private final TrainNaming naming;
    private final StartingTrains starting;
    private final TrainMover mover;
    private final SteppingRules stepping;
    private final TimeoutRules timeouts;
    private final ChangedRuns changedRuns;
    private final UnreportedTrains unreported;

    TrainTracker(TrackingModel model, Plans plans, AreaId area) {

        this.model = model;
        this.naming = new TrainNaming(model, plans, area);
        this.starting = new StartingTrains(model, plans, naming, new AnnouncedTrains(model, plans));
        Timekeeping times = new Timekeeping(model, naming);
        this.mover = new TrainMover(model, naming, times);
        this.unreported = new UnreportedTrains(model, naming);
        EmergenceRules emergence = new EmergenceRules(model, naming, mover, unreported);
        this.stepping = new SteppingRules(model, naming, mover, times, emergence);
        this.timeouts = new TimeoutRules(model, naming, mover, times, unreported, emergence);
        this.changedRuns = new ChangedRuns(model, naming, times, plans.amendments());
    }

    TrainNaming naming() {
        return naming;
    }

    StartingTrains starting() {
        return starting;
    }

    TrackingModel model() {
        return model;
    }

    /** Draws each conclusion that falls due by this time, and tells whether there was any. */
    boolean waitUntil(Instant time) {
        boolean any = false;
        while (model.reviewDue().filter(due -> !due.isAfter(time)).isPresent()) {
            model.advance(model.reviewDue().orElseThrow());
            review();
            any = true;
        }
        return any;
    }

    void apply(TrackingEvent event) {
        waitUntil(event.at());
        model.advance(event.at());
        FieldReadings readings = model.readings();
        if (event instanceof TrackingEvent.Seen seen) {
            see(seen);
        } else if (event instanceof TrackingEvent.Dark dark) {
            for (ObjectId id : model.layout().line().station(dark.station()).objects()) {
                model.take(Indication.unknown(id), FieldTime.estimated(dark.at()));
            }
        } else if (event instanceof TrackingEvent.Back back) {
            FieldReadings dark = new FieldReadings(readings);
            back.indications().forEach(indication -> model.take(indication, FieldTime.estimated(back.at())));
            LocalAxis axis = new LocalAxis(model.layout(), back.station());
            if (model.followsGaps()) {
                new LinkGapSearch(model, dark, naming, mover, axis).run(back.station());
            } else {
                new LinkGapRelocation(
                                model, dark, naming, mover, Set.of(back.station()), Set.of(), axis, Direction.EVEN)
                        .run();
            }
        } else if (event instanceof TrackingEvent.Told told) {
            new Relabelling(model, naming).apply(told.word());
        } else if (event instanceof TrackingEvent.Edited edited) {
            new Relabelling(model, naming).apply(edited.edit());
        } else if (event instanceof TrackingEvent.Typed typed) {
            new TypedCallRules(model, naming, unreported).apply(typed.call());
        }
        review();
    }

    private void review() {
        timeouts.run();
        changedRuns.review();
        starting.review();
    }

    private void see(TrackingEvent.Seen seen) {
        FieldReadings readings = model.readings();
        Map<SectionId, FieldReadings.OfSection> before = new LinkedHashMap<>();
        for (Indication indication : seen.indications()) {
            if (indication instanceof Indication.OfSection section && !readings.is(section.id(), section.state())) {
                before.put(section.id(), readings.section(section.id()));
            }
            model.take(indication, FieldTime.seen(model.clock()));
        }
        before.forEach((section, old) -> {
            if (readings.is(section, Occupancy.OCCUPIED)) {
                stepping.occupied(section, old.since());
            }
        });
        before.forEach((section, old) -> {
            if (readings.is(section, Occupancy.CLEAR) && old.state() == Occupancy.OCCUPIED) {
                stepping.cleared(section);
            }
        });
    }
}
