package dc1520.launcher.demo;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.launcher.demo.internal.DemoFreight;
import dc1520.launcher.simulation.Simulation;
import dc1520.railway.Railway;
import dc1520.server.core.Input;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.History;
import dc1520.server.journal.Snapshots;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** Simulates the time before a live run, so that it opens with trains on the line and automatic routing at work. */
public final class LeadIn {
    private LeadIn() {}

    /** Writes it into the journal, and gives the field as it stands at the opening. */
    public static Field simulate(Railway railway, Database database, Instant opening, Duration length) {
        return simulate(new DemoFreight(railway, 0), database, opening, length);
    }

    static Field simulate(DemoFreight freight, Database database, Instant opening, Duration length) {
        Railway railway = freight.railway();
        Instant from = opening.minus(length);
        Field field = Field.create(railway, from, FieldOptions.UNTROUBLED);
        History history = new History(database, railway);
        Simulation simulation = new Simulation(railway, field, history::record);
        DayPlans plans = new DayPlans(database, railway);
        ZoneId zone = railway.line().timeZone();
        LocalDate.ofInstant(from, zone)
                .minusDays(1)
                .datesUntil(LocalDate.ofInstant(opening, zone).plusDays(1))
                .map(plans::begun)
                .forEach(plan -> {
                    simulation.load(plan);
                    simulation.expect(freight.of(plan).stream()
                            .filter(train -> train.leaves().isAfter(from))
                            .toList());
                });
        do {
            Instant next = field.now().plus(Snapshots.PERIOD);
            simulation.runUntil(next.isBefore(opening) ? next : opening);
            simulation.feedAll(new Input.Tick(1));
            history.commit(area -> simulation.core(area).snapshotToWrite());
        } while (field.now().isBefore(opening));
        return field;
    }
}
