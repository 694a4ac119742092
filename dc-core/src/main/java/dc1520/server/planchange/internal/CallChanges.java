package dc1520.server.planchange.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Halt;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RoutableWays.Stand;
import dc1520.server.core.Phrase;
import dc1520.server.plan.internal.Start;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drafts the changes that keep a train on its planned way: where it starts, ends and stops, and when. */
record CallChanges(Drafting drafting, RunStanding subject) {
    private static final int LONGEST_STOP_MINUTES = 720;

    /** What braking and starting again add to a stop. */
    private static final Duration STOPPING = Duration.ofMinutes(1);

    PlanDraft cancel() {
        StationId origin = subject.plan().first().station();
        if (drafting.edit.station().filter(station -> !station.equals(origin)).isPresent()) {
            return endShort();
        }
        drafting.requireOpenEnd(subject);
        ImpossibleChange.unless(
                subject.state().continues().isEmpty(), Phrase.of("plan.is-continuation", "train", subject.number()));
        ImpossibleChange.unless(
                subject.left() == 0 && subject.onPlan(),
                Phrase.of("plan.under-way", "train", subject.number(), "station", drafting.name(origin)));
        drafting.requireFree(subject, 0);
        Phrase text = subject.state().published().isPresent()
                ? Phrase.of("plan.cancelled", "train", subject.number())
                : Phrase.of("plan.withdrawn", "train", subject.number());
        return drafting.draft(text, origin, subject.state().notRunning());
    }

    PlanDraft withdraw() {
        ImpossibleChange.unless(
                subject.state().published().isEmpty(), Phrase.of("plan.in-timetable", "train", subject.number()));
        return cancel();
    }

    PlanDraft endShort() {
        int call = named();
        ImpossibleChange.unless(call < subject.lastCall(), same());
        return changed(
                Phrase.of("plan.ended-short", "train", subject.number(), "station", name(call)), call, endedAt(call));
    }

    /** The run, ended at a call that the train has yet to leave. */
    PlannedRun endedAt(int call) {
        Stand stand = picker().pick(station(call), ends(call), TrackPicker.Purpose.END, time(call), planned(call));
        return Calls.endingAt(subject.plan(), call, stand.track().name());
    }

    /** The tracks on which the run could end at a call. */
    List<Stand> ends(int call) {
        drafting.requireOpenEnd(subject);
        drafting.requireFree(subject, call);
        drafting.withTracks(station(call));
        ImpossibleChange.unless(
                call > 0, Phrase.of("plan.starts-there", "train", subject.number(), "station", name(call)));
        return receiving(call, Optional.empty());
    }

    PlanDraft stable() {
        int call = named();
        ImpossibleChange.unless(call < subject.lastCall() || !subject.state().stabled(), same());
        TrackPicker picker = picker();
        List<Stand> reachable = picker.named(station(call), ends(call));
        List<Stand> options = reachable.stream()
                .filter(stand -> !picker.held(stand.track()) && leavesWayThrough(stand.track()))
                .toList();
        ImpossibleChange.unless(
                reachable.isEmpty() || !options.isEmpty(), Phrase.of("plan.no-room", "station", name(call)));
        StationTrack track = picker.pick(station(call), options, TrackPicker.Purpose.STAY, time(call), Optional.empty())
                .track();
        picker.starters(track, time(call)).stream()
                .findFirst()
                .ifPresent(other -> drafting.warn(Phrase.of(
                        "plan.track-wanted",
                        "other",
                        other.run().number(),
                        "track",
                        track.name(),
                        "time",
                        drafting.clock(other.time()))));
        return changed(
                Phrase.of("plan.stabled", "train", subject.number(), "station", name(call), "track", track.name()),
                call,
                Calls.endingAt(subject.plan(), call, track.name()).staying(true));
    }

    /** Whether trains from every side still have a track, and a way on to wherever they had one. */
    private boolean leavesWayThrough(StationTrack taken) {
        TrackPicker picker = picker();
        return drafting.line.network().leaving(taken.section().station()).stream()
                .map(DirectedSection::reversed)
                .flatMap(in -> Stream.concat(
                                Stream.of(Optional.<DirectedSection>empty()),
                                drafting.ways.after(in).stream().map(Optional::of))
                        .map(out -> drafting.ways.receiving(in, out)))
                .allMatch(stands -> stands.isEmpty()
                        || stands.stream()
                                .anyMatch(stand -> !stand.track().equals(taken) && !picker.held(stand.track())));
    }

    PlanDraft startFurther() {
        PlannedRun run = subject.plan();
        ImpossibleChange.unless(
                subject.left() == 0
                        && subject.routed().isEmpty()
                        && subject.state().continues().isEmpty(),
                Phrase.of("plan.has-appeared", "train", subject.number(), "station", name(0)));
        int call = named();
        ImpossibleChange.unless(call > 0, same());
        ImpossibleChange.unless(call < subject.lastCall(), endsThere(call));
        drafting.withTracks(station(call));
        List<Stand> options =
                drafting.ways.sending(run.sectionAfter(call, drafting.line).orElseThrow());
        Stand stand = picker().pick(
                        station(call),
                        picker().named(station(call), options),
                        TrackPicker.Purpose.START,
                        time(call),
                        planned(call));
        PlannedCall old = run.calls().get(call);
        PlannedCall first = new PlannedCall(
                old.station(),
                stand.track().name(),
                Optional.empty(),
                old.departure(),
                true,
                old.onward(),
                old.halts(),
                Optional.empty());
        PlannedRun rest = Calls.replacing(
                        run.over(run.calls().subList(call, run.calls().size())), 0, first)
                .startingAs(run.id(), run.numberAfter(call), stand.facing());
        return drafting.draft(
                Phrase.of("plan.started-further", "train", subject.number(), "station", name(call)),
                station(0),
                restarted(rest));
    }

    PlanDraft retime() {
        PlanEdit edit = drafting.edit;
        PlannedRun run = subject.plan();
        int call = edit.station().isPresent() ? named() : Math.min(subject.left(), subject.lastCall());
        PlannedCall old = run.calls().get(call);
        Duration by = drafting.futureTime()
                .map(time -> Duration.between(old.time(), time))
                .orElseGet(() -> Duration.ofMinutes(ImpossibleChange.required(edit.minutes(), "minutes")));
        Instant time = old.time().plus(by);
        ImpossibleChange.unless(!by.isZero(), same());
        ImpossibleChange.unless(
                by.abs().compareTo(Drafting.FURTHEST) <= 0 && (!by.isNegative() || time.isAfter(drafting.now)),
                Phrase.of("plan.bad-time"));
        boolean waits = (edit.station().isPresent() || subject.reached(call)) && call > 0 && call < subject.lastCall();
        PlannedRun timed = waits ? Calls.leavingLater(run, call, by) : Calls.later(run, call, by);
        Instant earliest = waits
                ? Calls.arrival(old)
                : call == 0
                        ? Instant.MIN
                        : run.calls().get(call - 1).halts().stream()
                                .map(HaltCall::departure)
                                .reduce(time(call - 1), Calls::latest);
        ImpossibleChange.unless(
                !(waits ? time : Calls.arrival(old).plus(by)).isBefore(earliest),
                Phrase.of("plan.too-early", "train", subject.number(), "station", name(call)));
        Phrase text = Phrase.of(
                "plan.retimed",
                "train",
                subject.number(),
                "station",
                name(call),
                "time",
                drafting.clock(time),
                "was",
                drafting.clock(old.time()));
        return drafting.draft(
                text,
                station(call),
                call == 0
                        ? restarted(timed)
                        : subject.state().running(waits && !old.stop() ? stoppingAt(timed, call) : timed));
    }

    PlanDraft addStop() {
        StationId place = ImpossibleChange.required(drafting.edit.station(), "station");
        int minutes = drafting.edit.minutes().orElse(1);
        ImpossibleChange.unless(
                minutes >= 1 && minutes <= LONGEST_STOP_MINUTES,
                Phrase.of("plan.bad-minutes", "most", LONGEST_STOP_MINUTES));
        Duration dwell = Duration.ofMinutes(minutes);
        Phrase text = Phrase.of(
                "plan.stop-added", "train", subject.number(), "station", drafting.name(place), "minutes", minutes);
        Optional<Halt> halt = drafting.line.network().halt(place);
        if (halt.isPresent()) {
            int before = callBefore(halt.get());
            return changed(text, before, withHalt(before, halt.get(), dwell));
        }
        int call = named();
        ImpossibleChange.unless(!subject.plan().calls().get(call).stop(), stopsAlready(place));
        PlannedRun stopping = Calls.leavingLater(stoppingAt(subject.plan(), call), call, dwell);
        return changed(text, call, Calls.later(stopping, call + 1, STOPPING));
    }

    /** The times after it stay, so the train has the stop's time in hand. */
    PlanDraft dropStop() {
        StationId place = ImpossibleChange.required(drafting.edit.station(), "station");
        Phrase text = Phrase.of("plan.stop-dropped", "train", subject.number(), "station", drafting.name(place));
        Phrase noStop = Phrase.of("plan.no-stop", "train", subject.number(), "station", drafting.name(place));
        Optional<Halt> halt = drafting.line.network().halt(place);
        int call = halt.map(this::callBefore).orElseGet(this::named);
        PlannedCall old = subject.plan().calls().get(call);
        if (halt.isPresent()) {
            List<HaltCall> others = old.halts().stream()
                    .filter(stop -> !stop.halt().equals(place))
                    .toList();
            ImpossibleChange.unless(others.size() < old.halts().size(), noStop);
            return changed(text, call, Calls.replacing(subject.plan(), call, Calls.withHalts(old, others)));
        }
        ImpossibleChange.unless(
                call > 0, Phrase.of("plan.starts-there", "train", subject.number(), "station", name(call)));
        ImpossibleChange.unless(call < subject.lastCall(), endsThere(call));
        ImpossibleChange.unless(old.stop(), noStop);
        ImpossibleChange.unless(
                !subject.reached(call), Phrase.of("plan.is-there", "train", subject.number(), "station", name(call)));
        return changed(
                text,
                call,
                Calls.replacing(subject.plan(), call, Calls.timed(old, old.arrival(), old.arrival(), false)));
    }

    /** A pass becomes a stop, on a track where the train may wait. */
    private PlannedRun stoppingAt(PlannedRun run, int call) {
        drafting.requireFree(subject, call);
        drafting.withTracks(station(call));
        List<Stand> options = receiving(call, run.sectionAfter(call, drafting.line));
        Stand stand = picker().pick(station(call), options, TrackPicker.Purpose.STOP, time(call), planned(call));
        PlannedCall old = run.calls().get(call);
        return Calls.replacing(
                run,
                call,
                Calls.timed(old, old.arrival(), old.departure(), true)
                        .on(stand.track().name()));
    }

    private PlannedRun withHalt(int call, Halt halt, Duration dwell) {
        PlannedRun run = subject.plan();
        PlannedCall from = run.calls().get(call);
        ImpossibleChange.unless(
                from.halts().stream().noneMatch(stop -> stop.halt().equals(halt.id())), stopsAlready(halt.id()));
        DirectedSection way = run.sectionAfter(call, drafting.line).orElseThrow();
        List<Halt> earlier = way.halts().subList(0, way.halts().indexOf(halt));
        List<HaltCall> stops = new ArrayList<>(from.halts());
        stops.removeIf(stop -> earlier.stream().noneMatch(each -> each.id().equals(stop.halt())));
        List<HaltCall> after = from.halts().subList(stops.size(), from.halts().size());
        Instant left = stops.stream().map(HaltCall::departure).reduce(from.time(), Calls::latest);
        Instant next = after.isEmpty()
                ? Calls.arrival(run.calls().get(call + 1))
                : after.get(0).arrival();
        double start = stops.isEmpty() ? 0 : metres(way, stops.get(stops.size() - 1));
        double end = after.isEmpty() ? way.length() : metres(way, after.get(0));
        double share = (way.distanceTo(halt) - start) / (end - start);
        Instant arrival =
                left.plusSeconds(Math.round(share * Duration.between(left, next).toSeconds()));
        stops.add(new HaltCall(halt.id(), arrival, arrival.plus(dwell)));
        stops.addAll(Calls.later(after, dwell.plus(STOPPING)));
        return Calls.later(
                Calls.replacing(run, call, Calls.withHalts(from, List.copyOf(stops))), call + 1, dwell.plus(STOPPING));
    }

    private double metres(DirectedSection way, HaltCall stop) {
        return way.distanceTo(drafting.line.network().halt(stop.halt()).orElseThrow());
    }

    /** The call after which the train comes to a halt. A driver is told of such a stop before leaving it. */
    private int callBefore(Halt halt) {
        List<Integer> calls = IntStream.range(0, subject.lastCall())
                .filter(call -> subject.plan()
                        .sectionAfter(call, drafting.line)
                        .orElseThrow()
                        .halts()
                        .contains(halt))
                .boxed()
                .toList();
        ImpossibleChange.unless(
                !calls.isEmpty(), Phrase.of("plan.not-on-way", "train", subject.number(), "station", halt.name()));
        return calls.stream()
                .filter(call -> call >= subject.left())
                .findFirst()
                .orElseThrow(() -> drafting.hasLeft(subject, station(calls.get(calls.size() - 1))));
    }

    /** An announced train is awaited where and when it now starts. */
    private RevisedRun restarted(PlannedRun run) {
        RevisedRun state = subject.state().running(run);
        return state.start()
                .filter(Start::announced)
                .map(old -> state.starting(new Start(old.kind(), run.first().time())))
                .orElse(state);
    }

    private List<Stand> receiving(int call, Optional<DirectedSection> out) {
        return subject.standAt(call)
                .map(List::of)
                .orElseGet(() -> drafting.ways.receiving(
                        subject.plan().sectionBefore(call, drafting.line).orElseThrow(), out));
    }

    private PlanDraft changed(Phrase text, int call, PlannedRun run) {
        return drafting.draft(text, station(call), subject.state().running(run));
    }

    private int named() {
        StationId station = ImpossibleChange.required(drafting.edit.station(), "station");
        if (!drafting.line.has(station)) {
            drafting.withTracks(station);
        }
        return drafting.callAt(subject, station);
    }

    private Phrase same() {
        return Phrase.of("plan.same", "train", subject.number());
    }

    private Phrase endsThere(int call) {
        return Phrase.of("plan.ends-there", "train", subject.number(), "station", name(call));
    }

    private Phrase stopsAlready(StationId place) {
        return Phrase.of("plan.stops-already", "train", subject.number(), "station", drafting.name(place));
    }

    private TrackPicker picker() {
        return new TrackPicker(drafting, subject.plan());
    }

    private StationId station(int call) {
        return subject.plan().calls().get(call).station();
    }

    private String name(int call) {
        return drafting.name(station(call));
    }

    private Instant time(int call) {
        return subject.plan().calls().get(call).time();
    }

    private Optional<String> planned(int call) {
        return Optional.of(subject.plan().calls().get(call).track());
    }
}
