package dc1520.server.train;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.server.plan.Plans;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Follows trains through events that come in the order of their field times. */
final class Tracker {
    private final Scene scene;
    private final Naming naming;
    private final Advance advance;
    private final Stepping stepping;
    private final Review review;

    Tracker(Scene scene, Plans plans, AreaId area) {
        Timekeeping times = new Timekeeping(scene);
        this.scene = scene;
        this.naming = new Naming(scene, plans, area);
        this.advance = new Advance(scene, naming, times);
        this.stepping = new Stepping(scene, naming, advance, times);
        this.review = new Review(scene, naming, advance, times);
    }

    Scene scene() {
        return scene;
    }

    /** Draws each conclusion that falls due by this time, and tells whether there was any. */
    boolean waitUntil(Instant time) {
        boolean any = false;
        while (scene.alarm().filter(due -> !due.isAfter(time)).isPresent()) {
            scene.advance(scene.alarm().orElseThrow());
            review.run();
            any = true;
        }
        return any;
    }

    void apply(Event event) {
        waitUntil(event.at());
        scene.advance(event.at());
        Readings readings = scene.readings();
        if (event instanceof Event.Seen seen) {
            see(seen);
        } else if (event instanceof Event.Dark dark) {
            for (ObjectId id : scene.rails().line().station(dark.station()).objects()) {
                scene.take(Indication.unknown(id), Moment.estimated(dark.at()));
            }
        } else if (event instanceof Event.Back back) {
            Readings dark = new Readings(readings);
            back.indications().forEach(indication -> scene.take(indication, Moment.estimated(back.at())));
            if (scene.followsGaps()) {
                new GapSearch(scene, dark, naming, advance).run(back.station());
            } else {
                new Relocation(scene, dark, naming, advance, Set.of(back.station()), Set.of(), Parity.EVEN).run();
            }
        } else if (event instanceof Event.Told told) {
            new Relabelling(scene, naming).apply(told.word());
        } else if (event instanceof Event.Edited edited) {
            new Relabelling(scene, naming).apply(edited.edit());
        }
        review.run();
    }

    private void see(Event.Seen seen) {
        Readings readings = scene.readings();
        Map<SectionId, Readings.OfSection> before = new LinkedHashMap<>();
        for (Indication indication : seen.indications()) {
            if (indication instanceof Indication.OfSection section && !readings.is(section.id(), section.state())) {
                before.put(section.id(), readings.section(section.id()));
            }
            scene.take(indication, Moment.seen(scene.clock()));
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
