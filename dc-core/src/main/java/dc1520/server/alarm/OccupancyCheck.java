package dc1520.server.alarm;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.wire.Report;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.Update;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks that each section which becomes occupied or clear is explained by a vehicle moving from section to section.
 */
final class OccupancyCheck implements AlarmCheck {
    record State(
            OccupancyTraces.State traces,
            List<StopSignals.Closing> closings,
            List<SectionId> entries,
            List<SectionExits.Exit> exits,
            @Nullable List<LinkGapMoves.Heard> heard) {}

    private final OccupancyContext context;
    private final OccupancyTraces traces;
    private final StopSignals signals;
    private final SectionEntries entries;
    private final SectionExits exits;
    private final LinkGapMoves gaps;
    private final Map<StationId, List<StationId>> neighbours = new HashMap<>();

    OccupancyCheck(OccupancyContext context) {
        this.context = context;
        this.traces = context.traces();
        this.signals = new StopSignals(context.desk(), context.picture());
        this.entries = new SectionEntries(context, signals);
        this.exits = new SectionExits(context);
        this.gaps = new LinkGapMoves(context);
    }

    @Override
    public void changed(Update update) {
        signals.changed(update);
        for (Update.Change change : update.changes()) {
            if (change.before().has(Flag.FEEDER_1_LOST) && change.before().has(Flag.FEEDER_2_LOST)) {
                traces.feederReturned(update.station());
            }
        }
        for (Update.Change change : update.changes()) {
            if (change.id() instanceof SectionId section
                    && change.before().state() != change.after().state()) {
                follow(section, change, update.at());
            }
        }
        entries.judge();
        exits.judge(
                station -> station.equals(update.station()) || nearby(station).contains(update.station()));
    }

    private List<StationId> nearby(StationId station) {
        return neighbours.computeIfAbsent(station, context.desk().line()::neighbours);
    }

    private void follow(SectionId section, Update.Change change, Instant stamp) {
        Optional<OccupancyTrace> before = traces.of(section);
        if (!change.before().known() || !change.after().known() || traces.unpowered(section.station())) {
            traces.accept(section);
        } else if (!traces.occupied(section)) {
            cleared(section, stamp);
        } else if (before.filter(trace -> lostShunt(trace, stamp)).isPresent()) {
            traces.put(before.get().reading(Optional.empty(), stamp));
            context.board().raise(AlarmCause.of(AlarmKind.SHUNT_LOST, section));
        } else if (before.filter(trace -> trace.origin() == OccupancyTrace.Origin.OPEN)
                .isPresent()) {
            traces.put(before.get().reading(Optional.empty(), stamp));
        } else if (change.gained(Flag.TRAIN_ROUTE) || change.gained(Flag.SHUNTING_ROUTE)) {
            // Locked and entered within one poll, so its signal was never seen open.
            traces.accept(section);
        } else {
            entries.dropped(section, stamp);
        }
        review(section);
    }

    private void cleared(SectionId section, Instant stamp) {
        traces.of(section)
                .map(trace -> trace.reading(Optional.of(context.desk().now()), stamp))
                .ifPresent(trace -> {
                    traces.put(trace);
                    exits.cleared(trace);
                });
    }

    private boolean lostShunt(OccupancyTrace trace, Instant stamp) {
        return trace.origin() == OccupancyTrace.Origin.MOVEMENT
                && stamp.isBefore(trace.stamp().plus(OccupancyTraces.POOR_CONTACT))
                && !traces.underLocalControl(trace.section());
    }

    /** The alarms of a false occupancy last as long as it does. */
    private void review(SectionId section) {
        exits.review(section);
        if (context.picture().occupancy(section) == Occupancy.CLEAR) {
            context.board().absent(AlarmKind.OCCUPANCY_FROM_NOWHERE, section);
            context.board().absent(AlarmKind.OCCUPANCY_LEFT_BEHIND, section);
        }
    }

    /** What vehicles could have done in the gap is taken as it reads. The rest is judged as if it had just happened. */
    @Override
    public void resumed(Station station) {
        List<SectionId> sections = station.sections().stream().map(Section::id).toList();
        boolean judged = context.desk().applies(RuleChange.OCCUPANCY_JUDGED_ACROSS_GAPS);
        List<SectionId> appeared = sections.stream()
                .filter(section -> judged && gaps.appeared(section))
                .toList();
        List<SectionId> disappeared = sections.stream()
                .filter(section -> judged && gaps.disappeared(section))
                .toList();
        Instant now = context.desk().now();
        for (SectionId section : sections) {
            if (appeared.contains(section)) {
                entries.dropped(section, now);
            } else if (disappeared.contains(section)) {
                cleared(section, now);
            } else if (!(judged && entries.awaitsVerdict(section) && traces.occupied(section))) {
                traces.accept(section);
            }
            review(section);
        }
    }

    /** Takes the changes of a live report that ends a gap, before the station is judged. */
    void changedInGap(Update update) {
        gaps.changedInGap(update);
    }

    /** Takes a live report, after the checks have had it. */
    void heard(Report report, boolean afterGap) {
        gaps.heard(report, afterGap);
    }

    @Override
    public void tick() {
        entries.judge();
        exits.judge(any -> true);
    }

    State save() {
        return new State(traces.save(), signals.save(), entries.save(), exits.save(), gaps.save());
    }

    void restore(State state) {
        traces.restore(state.traces());
        signals.restore(state.closings());
        entries.restore(state.entries());
        exits.restore(state.exits());
        gaps.restore(Objects.requireNonNullElse(state.heard(), List.of()));
    }

    static State carryOver(LineChange<State> change) {
        return new State(
                OccupancyTraces.carryOver(change.part(State::traces)),
                change.byObject(State::closings, StopSignals.Closing::signal),
                change.byObject(State::entries, section -> section),
                change.byObject(State::exits, SectionExits.Exit::section),
                change.byObject(State::heard, LinkGapMoves.Heard::station));
    }
}
