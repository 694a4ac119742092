package dc1520.server.alarm;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Section;
import dc1520.server.alarm.NeighbouringSections.Neighbour;
import dc1520.server.train.Train;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds where the vehicle of each section that clears has gone, and raises an alarm if it vanished or left an occupancy
 * behind.
 */
final class SectionExits {
    /**
     * @param found whether the vehicle has been seen next to the section
     * @param wentOn whether it was seen to go on from here into a further section
     */
    record Exit(SectionId section, boolean found, boolean wentOn) {}

    private final OccupancyContext context;
    private final OccupancyTraces traces;
    /** In the order in which they cleared, and so of their verdicts. */
    private final Map<SectionId, Exit> open = new LinkedHashMap<>();

    /** Those whose vehicle has not been found. */
    private final Set<SectionId> sought = new LinkedHashSet<>();

    SectionExits(OccupancyContext context) {
        this.context = context;
        this.traces = context.traces();
    }

    void cleared(OccupancyTrace trace) {
        forget(trace.section());
        put(new Exit(trace.section(), trace.origin() != OccupancyTrace.Origin.MOVEMENT, false));
    }

    /** A section that is no longer known to have cleared needs no verdict. */
    void review(SectionId section) {
        if (traces.of(section).flatMap(OccupancyTrace::cleared).isEmpty()) {
            forget(section);
        }
    }

    /** Looks again for vehicles only where something may have changed. */
    void judge(Predicate<StationId> changed) {
        for (SectionId section : List.copyOf(sought)) {
            if (changed.test(section.station())) {
                put(search(traces.of(section).orElseThrow()));
            }
        }
        while (!open.isEmpty()) {
            Exit exit = open.values().iterator().next();
            OccupancyTrace trace = traces.of(exit.section()).orElseThrow();
            if (context.desk().now().isBefore(traces.verdictDue(trace.cleared().orElseThrow()))) {
                return;
            }
            forget(exit.section());
            if (!exit.found()) {
                vanished(trace);
            } else if (exit.wentOn()) {
                trace.entry().flatMap(entry -> traces.of(entry.from())).ifPresent(rear -> lookBehind(trace, rear));
            }
        }
    }

    private void put(Exit exit) {
        open.put(exit.section(), exit);
        if (exit.found()) {
            sought.remove(exit.section());
        } else {
            sought.add(exit.section());
        }
    }

    private void forget(SectionId section) {
        open.remove(section);
        sought.remove(section);
    }

    private Exit search(OccupancyTrace trace) {
        SectionId section = trace.section();
        List<Neighbour> around = around(trace);
        boolean found = false;
        boolean wentOn = false;
        for (Neighbour place : around) {
            found = found
                    || traces.occupied(place.section())
                    || !context.contacts().reports(place.section());
            wentOn = wentOn
                    || traces.of(place.section())
                            .filter(next -> followsOn(trace, next))
                            .isPresent();
        }
        return new Exit(section, found || context.unseenAround(section, around), wentOn);
    }

    private static boolean followsOn(OccupancyTrace trace, OccupancyTrace next) {
        return next.occupied()
                && next.cameFrom(trace.section())
                && !next.dropped().isBefore(trace.dropped());
    }

    /** Sections that clear together held one train, so the search goes on past them. */
    private List<Neighbour> around(OccupancyTrace trace) {
        Instant together = trace.cleared().orElseThrow().minus(context.desk().stretched(Duration.ofSeconds(1)));
        return context.neighbours().of(trace.section(), next -> traces.clearedSince(next, together));
    }

    private void vanished(OccupancyTrace trace) {
        SectionId section = trace.section();
        if (!mayBeTakenOff(section)) {
            String number = context.describer().in(section).map(Train::number).orElse("");
            context.board().raise(AlarmCause.of(AlarmKind.TRAIN_VANISHED, section, "train", number));
            around(trace).stream()
                    .map(Neighbour::section)
                    .filter(open::containsKey)
                    .forEach(told -> put(new Exit(told, true, false)));
        }
    }

    /** Stock is taken off tracks and sidings, unless it is a run that has begun and has further to go. */
    private boolean mayBeTakenOff(SectionId section) {
        StationId here = section.station();
        return holdsStock(section)
                && context.runIn(section)
                        .filter(run -> !run.first().station().equals(here)
                                && !run.last().station().equals(here))
                        .isEmpty();
    }

    /** The train has left a section that lay ahead of the rear one, so the rear one has failed or the train has parted. */
    private void lookBehind(OccupancyTrace left, OccupancyTrace rear) {
        SectionId section = rear.section();
        if (rear.occupied()
                && rear.origin() == OccupancyTrace.Origin.MOVEMENT
                && !rear.dropped().isAfter(left.dropped())
                && !holdsStock(section)
                && !traces.blind(section)
                && !traces.underLocalControl(section)) {
            traces.put(rear.judged(OccupancyTrace.Origin.SUSPECT, Optional.empty()));
            context.board().present(AlarmCause.of(AlarmKind.OCCUPANCY_LEFT_BEHIND, section), Duration.ZERO);
        }
    }

    private boolean holdsStock(SectionId section) {
        return context.kind(section) == Section.Kind.TRACK || context.kind(section) == Section.Kind.SIDING;
    }

    List<Exit> save() {
        return List.copyOf(open.values());
    }

    void restore(List<Exit> state) {
        state.forEach(this::put);
        state.forEach(exit -> review(exit.section()));
    }
}
