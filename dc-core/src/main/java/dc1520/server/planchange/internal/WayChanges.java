package dc1520.server.planchange.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RoutableWays.Stand;
import dc1520.server.core.Phrase;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Drafts the changes that send a planned train another way: further on, elsewhere, or back. */
record WayChanges(Drafting drafting, RunStanding subject) {

    /** Keeps as much of its plan as leads there, and turns it back only if no way leads on. */
    PlanDraft runTo() {
        if (standsStabled()) {
            return raise();
        }
        StationId to = ImpossibleChange.required(drafting.edit.to(), "to");
        drafting.requireOpenEnd(subject);
        int from = subject.free();
        Phrase text = Phrase.of("plan.run-to", "train", subject.number(), "to", drafting.name(to));
        boolean steered =
                drafting.edit.via().isPresent() || drafting.edit.over().isPresent();
        OptionalInt onItsWay = subject.plan().nextIndexOf(to, Math.max(1, from));
        if (onItsWay.isPresent() && !steered) {
            PlannedRun ended = new CallChanges(drafting, subject).endedAt(onItsWay.getAsInt());
            boolean retimed = subject.state().published().isEmpty() && from < onItsWay.getAsInt();
            return retimed
                    ? laid(text, ended, from, Calls.way(ended, from, drafting.line))
                    : drafting.draft(text, station(from), subject.state().running(ended));
        }
        return paths().way(exits(from), to).map(way -> diverted(text, way)).orElseGet(() -> turnedAt(firstStand(), to));
    }

    PlanDraft extend() {
        StationId to = ImpossibleChange.required(drafting.edit.to(), "to");
        drafting.requireOpenEnd(subject);
        int end = subject.lastCall();
        ImpossibleChange.unless(!subject.state().stabled(), Phrase.of("plan.is-stabled", "train", subject.number()));
        List<DirectedSection> way = paths().way(exits(end), to).orElseThrow(() -> paths().noWay(station(end), to));
        return laid(
                Phrase.of("plan.extended", "train", subject.number(), "to", drafting.name(to)),
                subject.plan(),
                end,
                way);
    }

    PlanDraft divert() {
        drafting.requireOpenEnd(subject);
        ImpossibleChange.unless(!standsStabled(), Phrase.of("plan.is-stabled", "train", subject.number()));
        StationId to = drafting.edit.to().orElse(station(subject.lastCall()));
        int from = subject.free();
        List<DirectedSection> way = paths().way(exits(from), to).orElseThrow(() -> paths().noWay(station(from), to));
        ImpossibleChange.unless(
                !way.equals(Calls.way(subject.plan(), from, drafting.line)),
                Phrase.of("plan.same", "train", subject.number()));
        return diverted(Phrase.of("plan.diverted", "train", subject.number(), "to", drafting.name(to)), way);
    }

    PlanDraft turnBack() {
        int call = drafting.callAt(subject, ImpossibleChange.required(drafting.edit.station(), "station"));
        ImpossibleChange.unless(!standsStabled(), Phrase.of("plan.is-stabled", "train", subject.number()));
        ImpossibleChange.unless(
                call > 0,
                Phrase.of("plan.starts-there", "train", subject.number(), "station", drafting.name(station(0))));
        return turnedAt(call, drafting.edit.to().orElse(station(0)));
    }

    PlanDraft raise() {
        ImpossibleChange.unless(subject.state().stabled(), Phrase.of("plan.not-stabled", "train", subject.number()));
        StationId station = station(subject.lastCall());
        ImpossibleChange.unless(
                standsStabled(),
                Phrase.of("plan.not-there", "train", subject.number(), "station", drafting.name(station)));
        StationId to = drafting.edit
                .to()
                .or(this::formerEnd)
                .orElseGet(() -> ImpossibleChange.required(Optional.empty(), "to"));
        Stand stand = subject.standAt(subject.lastCall()).orElseThrow();
        Continuation next = new Continuation(drafting, subject.plan(), subject.number());
        RevisedRun raised = next.from(stand, List.of(stand, stand.reversed()), to, drafting.now);
        Phrase text = Phrase.of(
                "plan.raised",
                "train",
                subject.number(),
                "station",
                drafting.name(station),
                "number",
                raised.plan().number(),
                "to",
                drafting.name(to));
        return drafting.draft(text, station, List.of(subject.state().followedBy(raised.run()), raised), Optional.of(0));
    }

    /** Where it was bound before it was stabled. */
    Optional<StationId> formerEnd() {
        return drafting.revised.history(subject.plan().id()).stream()
                .flatMap(history -> history.earlier().stream())
                .filter(state -> !state.plan().stays())
                .map(state -> state.plan().last().station())
                .reduce((earlier, later) -> later)
                .filter(end -> !end.equals(station(subject.lastCall())));
    }

    /** The sections by which its way can go on from a call. */
    List<DirectedSection> exits(int call) {
        return paths().exits(subject.plan(), call, subject.standAt(call));
    }

    /** The sections by which it can go back from a call. */
    List<DirectedSection> exitsBack(int call) {
        return arrivals(call).stream()
                .flatMap(stand -> drafting.ways.from(stand.reversed()).stream())
                .distinct()
                .toList();
    }

    /** Its first call from which it can turn back: one with no route out, and not at a post. */
    int firstStand() {
        int call = subject.free();
        while (drafting.line.station(station(call)).post()) {
            call++;
        }
        return call;
    }

    boolean standsStabled() {
        int end = subject.lastCall();
        return subject.state().stabled()
                && subject.reached(end)
                && subject.standAt(end).isPresent();
    }

    private PlanDraft turnedAt(int call, StationId to) {
        StationId station = station(call);
        List<Stand> arrivals = call == 0 ? arrivals(0) : new CallChanges(drafting, subject).ends(call);
        DirectedSection back = paths().way(exitsBack(call), to)
                .orElseThrow(() -> paths().noWay(station, to))
                .get(0);
        TrackPicker picker = new TrackPicker(drafting, subject.plan());
        List<Stand> options = arrivals.stream()
                .filter(stand -> drafting.ways.from(stand.reversed()).contains(back))
                .toList();
        PlannedCall planned = subject.plan().calls().get(call);
        Stand stand = picker.pick(
                station, picker.named(station, options), TrackPicker.Purpose.START, planned.time(), Optional.empty());
        RevisedRun returning = new Continuation(drafting, subject.plan(), subject.number())
                .from(
                        stand,
                        List.of(stand.reversed()),
                        to,
                        Calls.latest(drafting.now, Calls.arrival(planned).plus(lateness())));
        RevisedRun ended = call == 0
                ? subject.state().notRunning()
                : subject.state()
                        .running(Calls.endingAt(
                                        subject.plan(), call, stand.track().name())
                                .staying(true));
        Phrase text = Phrase.of(
                "plan.turned-back",
                "train",
                subject.number(),
                "station",
                drafting.name(station),
                "number",
                returning.plan().number(),
                "to",
                drafting.name(to));
        return drafting.draft(text, station, List.of(ended.followedBy(returning.run()), returning), Optional.of(0));
    }

    private List<Stand> arrivals(int call) {
        return subject.standAt(call)
                .map(List::of)
                .or(() -> subject.plan()
                        .sectionBefore(call, drafting.line)
                        .map(in -> drafting.ways.receiving(in, Optional.empty())))
                .orElse(List.of());
    }

    /** Lays only the part of a way from its first free call that differs from its plan. */
    private PlanDraft diverted(Phrase text, List<DirectedSection> way) {
        List<DirectedSection> planned = Calls.way(subject.plan(), subject.free(), drafting.line);
        int shared = 0;
        while (shared + 1 < way.size()
                && shared < planned.size()
                && way.get(shared).equals(planned.get(shared))) {
            shared++;
        }
        return laid(text, subject.plan(), subject.free() + shared, way.subList(shared, way.size()));
    }

    private PlanDraft laid(Phrase text, PlannedRun run, int from, List<DirectedSection> way) {
        PlannedCall junction = run.calls().get(from);
        Instant ready = subject.reached(from) ? drafting.now.plus(PathLaying.GETTING_READY) : drafting.now;
        Instant leaves = Calls.latest(ready, from == 0 ? junction.time() : Calls.arrival(junction));
        PlannedRun laid = paths().lay(run, from, subject.standAt(from), way, leaves);
        // The timetable's time at the call where the ways part stays the train's own.
        int firstLaid = subject.state().published().isPresent() ? from + 1 : from;
        return drafting.draft(text, junction.station(), List.of(subject.state().running(laid)), Optional.of(firstLaid));
    }

    /** The least by which the train is late: it has yet to leave a call whose time has passed. */
    private Duration lateness() {
        Instant due = subject.plan()
                .calls()
                .get(Math.min(subject.left(), subject.lastCall()))
                .time();
        return Duration.between(due, Calls.latest(due, drafting.now));
    }

    private PathLaying paths() {
        return new PathLaying(drafting);
    }

    private StationId station(int call) {
        return subject.plan().calls().get(call).station();
    }
}
