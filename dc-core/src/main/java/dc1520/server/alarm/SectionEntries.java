package dc1520.server.alarm;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.server.alarm.NeighbouringSections.Neighbour;
import dc1520.server.core.internal.RuleChange;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds where the vehicle of each new occupancy came from, and raises an alarm if it came from nowhere or passed a
 * signal at stop.
 */
final class SectionEntries {
    /** A train may take this long over a throat that is not reported. */
    private static final Duration UNSEEN_PASSAGE = Duration.ofMinutes(10);

    /** A vehicle that could have made the occupancy, with the signal that it would have passed at stop. */
    private record Source(OccupancyTrace trace, Neighbour place, Optional<Signal> passed) {
        OccupancyTrace.Entry entry() {
            return new OccupancyTrace.Entry(trace.section(), place.inward().direction());
        }

        boolean turnsBack() {
            return trace.entry()
                    .filter(came -> came.heading() != place.leaving())
                    .isPresent();
        }
    }

    private final OccupancyContext context;
    private final OccupancyTraces traces;
    private final StopSignals signals;
    private final Set<SectionId> open = new LinkedHashSet<>();

    SectionEntries(OccupancyContext context, StopSignals signals) {
        this.context = context;
        this.traces = context.traces();
        this.signals = signals;
    }

    void dropped(SectionId section, Instant stamp) {
        traces.put(new OccupancyTrace(
                section,
                OccupancyTrace.Origin.OPEN,
                Optional.empty(),
                context.desk().now(),
                Optional.empty(),
                stamp));
        open.add(section);
    }

    /**
     * Tries lawful explanations first, and repeats until none is added, since one poll may show several steps of a
     * train.
     */
    void judge() {
        if (open.isEmpty()) {
            return;
        }
        open.removeIf(section -> traces.of(section)
                .filter(trace -> trace.origin() == OccupancyTrace.Origin.OPEN)
                .isEmpty());
        boolean spreading = !open.isEmpty();
        while (spreading) {
            spreading = decide(this::lawful) || decide(this::passedAtStop);
        }
        decide(this::fromNowhere);
    }

    boolean awaitsVerdict(SectionId section) {
        return open.contains(section);
    }

    /** The verdict on a section waits while its own station is not heard. */
    private boolean decide(Predicate<SectionId> verdict) {
        boolean waits = context.desk().applies(RuleChange.OCCUPANCY_JUDGED_ACROSS_GAPS);
        return open.removeIf(section -> (!waits || context.picture().live(section.station())) && verdict.test(section));
    }

    private boolean lawful(SectionId section) {
        OccupancyTrace trace = traces.of(section).orElseThrow();
        List<Neighbour> around = context.neighbours().of(section, none -> false);
        List<Source> sources = sources(trace, around);
        sources.removeIf(source -> source.passed().isPresent());
        boolean unseen = context.unseenAround(section, around);
        if (sources.isEmpty() && !unseen && !startsHere(trace)) {
            return false;
        }
        List<Source> onward = new ArrayList<>(sources);
        onward.removeIf(Source::turnsBack);
        List<Source> likely = onward.isEmpty() ? sources : onward;
        boolean certain = likely.size() == 1 && !unseen;
        traces.put(trace.judged(
                OccupancyTrace.Origin.MOVEMENT,
                certain ? Optional.of(likely.get(0).entry()) : Optional.empty()));
        return true;
    }

    private boolean passedAtStop(SectionId section) {
        OccupancyTrace trace = traces.of(section).orElseThrow();
        Optional<Source> overrun = sources(trace, context.neighbours().of(section, none -> false)).stream()
                .filter(source -> source.passed().isPresent() && !facesAway(source))
                .findFirst();
        overrun.ifPresent(source -> {
            traces.put(trace.judged(OccupancyTrace.Origin.SUSPECT, Optional.of(source.entry())));
            SignalId signal = source.passed().orElseThrow().id();
            context.board().raise(AlarmCause.of(AlarmKind.SIGNAL_PASSED_AT_STOP, signal, "section", section));
        });
        return overrun.isPresent();
    }

    private boolean fromNowhere(SectionId section) {
        OccupancyTrace trace = traces.of(section).orElseThrow();
        if (context.desk().now().isBefore(traces.verdictDue(trace.dropped()))) {
            return false;
        }
        traces.put(trace.judged(OccupancyTrace.Origin.SUSPECT, Optional.empty()));
        context.board().present(AlarmCause.of(AlarmKind.OCCUPANCY_FROM_NOWHERE, section), Duration.ZERO);
        if (!trace.occupied()) {
            context.board().absent(AlarmKind.OCCUPANCY_FROM_NOWHERE, section);
        }
        return true;
    }

    private List<Source> sources(OccupancyTrace into, List<Neighbour> around) {
        List<Source> sources = new ArrayList<>(2);
        for (Neighbour place : around) {
            OccupancyTrace from = traces.of(place.section()).orElse(null);
            if (from != null && from.origin() != OccupancyTrace.Origin.OPEN && heldVehicle(from, place, into)) {
                sources.add(new Source(
                        from, place, place.direct() ? signals.passed(from, place.inward(), into) : Optional.empty()));
            }
        }
        // Trains do not turn back between stations, so the block that one has left stays clear.
        sources.removeIf(
                source -> source.turnsBack() && context.kind(source.trace().section()) == Section.Kind.BLOCK);
        return sources;
    }

    private boolean heldVehicle(OccupancyTrace from, Neighbour place, OccupancyTrace into) {
        Duration ago = place.overUnreported() ? UNSEEN_PASSAGE : context.desk().stretched(OccupancyTraces.POOR_CONTACT);
        return from.occupied()
                || traces.clearedSince(from.section(), into.dropped().minus(ago));
    }

    /** A section that becomes occupied behind a standing train has more likely failed than been entered by it. */
    private boolean facesAway(Source source) {
        Flag away = source.place().leaving() == Direction.ODD ? Flag.HEAD_EVEN : Flag.HEAD_ODD;
        return context.picture().has(source.trace().section(), away);
    }

    /** The describer names a new occupancy of a track when the plan has a train to start from it. */
    private boolean startsHere(OccupancyTrace trace) {
        SectionId section = trace.section();
        return context.kind(section) == Section.Kind.TRACK
                && context.runIn(section)
                        .filter(run -> run.first().station().equals(section.station()))
                        .isPresent();
    }

    List<SectionId> save() {
        return List.copyOf(open);
    }

    void restore(List<SectionId> state) {
        open.addAll(state);
    }
}
