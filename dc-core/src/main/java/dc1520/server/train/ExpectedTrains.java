package dc1520.server.train;

import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.TypeTime;
import dc1520.server.train.internal.ExpectedTrain;
import dc1520.server.train.internal.ExpectedTrain.Stage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the calls whose times people have to type, from the plan, the trains under way and the rows so far. */
final class ExpectedTrains {
    private static final Duration AHEAD = Duration.ofHours(2);

    /** A train of which nothing is known this long after it was due is taken not to be running. */
    private static final Duration NOT_RUNNING = Duration.ofHours(1);

    private static final Duration MISSED_KEPT = Duration.ofHours(3);

    /** For this long a typed call stays listed, so that a slip can be put right. */
    private static final Duration TYPED_KEPT = Duration.ofMinutes(30);

    private static final Comparator<ExpectedTrain> ORDER = Comparator.comparing(
                    (ExpectedTrain train) -> train.stage() == Stage.TYPED)
            .thenComparing(train -> train.stage() == Stage.MISSED)
            .thenComparingLong(train -> train.due().toEpochMilli() * (train.stage() == Stage.TYPED ? -1 : 1));

    private record Call(RunId run, StationId station, int visit) {}

    /** The furthest call of its plan at which a train is known to have been, and how late it was there. */
    private record Progress(int call, Duration delay) {}

    private final TypedCallDrafts drafts;
    private final TrackingModel model;
    private final UnreportedTrains unreported;
    private final Line line;
    private final Instant now;
    private final Map<RunId, List<ExecutedCall>> rows;

    ExpectedTrains(TypedCallDrafts drafts) {
        this.drafts = drafts;
        this.model = drafts.tracker().model();
        this.unreported = new UnreportedTrains(model, drafts.tracker().naming());
        this.line = drafts.desk().line();
        this.now = drafts.desk().now();
        this.rows = drafts.graph()
                .rows()
                .collect(Collectors.groupingBy(row -> row.call().run(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Of a train's calls that are still to come at these stations, only the first is listed. */
    List<ExpectedTrain> at(List<StationId> stations) {
        Set<RunId> listed = new HashSet<>();
        List<ExpectedTrain> trains = new ArrayList<>();
        List<TypedCallDraft> calls = calls(stations)
                .distinct()
                .flatMap(call ->
                        drafts
                                .label(call.run())
                                .map(label -> drafts.draft(label, call.station(), call.visit()))
                                .stream())
                .sorted(Comparator.comparing(draft -> draft.call().orElse(-1)))
                .toList();
        for (TypedCallDraft draft : calls) {
            ExpectedTrain train = entry(draft);
            boolean past = train.stage() == Stage.TYPED || train.stage() == Stage.MISSED;
            if (current(train, draft) && (past || listed.add(train.run()))) {
                trains.add(train);
            }
        }
        trains.sort(ORDER);
        return trains;
    }

    private Stream<Call> calls(List<StationId> stations) {
        Stream<Call> typed = rows.values().stream()
                .flatMap(List::stream)
                .filter(row -> typedSince(row, MISSED_KEPT))
                .map(row -> new Call(row.call().run(), row.call().station(), row.visit()));
        Stream<Call> underWay = model.movements().stream().flatMap(this::calls);
        Stream<Call> planned = stations.stream()
                .flatMap(station -> drafts.plans().callsDue(station, now.minus(MISSED_KEPT), now.plus(AHEAD)).stream()
                        .map(call ->
                                new Call(call.run().id(), station, call.run().visit(call.index()))));
        return Stream.of(typed, underWay, planned)
                .flatMap(calls -> calls)
                .filter(call -> stations.contains(call.station()));
    }

    /** Where a train stands or is heading, however late it is and whether or not it has a plan. */
    private Stream<Call> calls(Movement train) {
        RunId run = train.label().run();
        return train
                .typedCall()
                .filter(call -> call.departure().isEmpty())
                .map(call -> new Call(run, call.station(), call.visit()))
                .or(() -> unreported
                        .lineSection(train)
                        .flatMap(DirectedSection::to)
                        .map(to -> new Call(run, to, drafts.visit(run, to, now))))
                .stream();
    }

    private ExpectedTrain entry(TypedCallDraft draft) {
        Optional<PlannedCall> planned =
                draft.plan().flatMap(plan -> draft.call().map(plan.run().calls()::get));
        Optional<Progress> progress = draft.plan().flatMap(plan -> progress(plan, draft.train()));
        Optional<DirectedSection> coming = model.find(draft.label().run())
                .flatMap(unreported::lineSection)
                .filter(way -> way.to().equals(Optional.of(draft.station().id())));
        Stage stage = stage(draft, progress, coming.isPresent());
        TypeTime.Event event = event(draft, stage, planned);
        Duration delay =
                progress.map(Progress::delay).filter(late -> !late.isNegative()).orElse(Duration.ZERO);
        Instant due = draft.departure()
                .or(() -> draft.arrival().filter(any -> stage == Stage.TYPED))
                .or(() -> planned.map(call -> event == TypeTime.Event.ARRIVAL
                        ? call.arrival().orElse(call.time()).plus(delay)
                        : call.time().plus(stage == Stage.HERE ? Duration.ZERO : delay)))
                .map(time -> TimeEstimates.later(time, draft.arrival().orElse(time)))
                .orElse(now);
        Optional<StationId> from = coming.or(() -> draft.plan()
                        .flatMap(plan -> draft.call().flatMap(call -> plan.run().sectionBefore(call, line))))
                .flatMap(DirectedSection::from);
        return new ExpectedTrain(
                draft.label().run(),
                stage == Stage.EXPECTED || stage == Stage.APPROACHING
                        ? draft.label().number()
                        : draft.number(),
                draft.station().id(),
                draft.visit(),
                stage,
                event,
                due,
                draft.track(),
                from,
                draft.onward().filter(any -> !ends(draft) || draft.departure().isPresent()),
                planned,
                draft.row());
    }

    private Stage stage(TypedCallDraft draft, Optional<Progress> progress, boolean coming) {
        if (draft.departure().isPresent()) {
            return draft.arrival().isEmpty()
                            && draft.call().filter(call -> call > 0).isPresent()
                    ? Stage.MISSED
                    : Stage.TYPED;
        }
        if (draft.arrival().isPresent() && ends(draft)) {
            return Stage.TYPED;
        }
        if (draft.call()
                .flatMap(call -> progress.filter(reached -> reached.call() > call))
                .isPresent()) {
            return Stage.MISSED;
        }
        if (draft.arrival().isEmpty()) {
            return coming ? Stage.APPROACHING : Stage.EXPECTED;
        }
        boolean stands = model.find(draft.label().run())
                .flatMap(Movement::typedCall)
                .filter(call -> call.station().equals(draft.station().id()))
                .isPresent();
        return stands ? Stage.HERE : Stage.MISSED;
    }

    private static TypeTime.Event event(TypedCallDraft draft, Stage stage, Optional<PlannedCall> planned) {
        if (draft.row().isEmpty()) {
            boolean passes = draft.station().post()
                    || (planned.filter(call -> !call.stop()).isPresent() && !ends(draft));
            return draft.call().equals(Optional.of(0))
                    ? TypeTime.Event.DEPARTURE
                    : passes ? TypeTime.Event.PASS : TypeTime.Event.ARRIVAL;
        }
        if (draft.arrival().equals(draft.departure())) {
            return TypeTime.Event.PASS;
        }
        return draft.departure().isPresent() == (stage == Stage.TYPED)
                ? TypeTime.Event.DEPARTURE
                : TypeTime.Event.ARRIVAL;
    }

    private Optional<Progress> progress(CallMatcher plan, Optional<Movement> train) {
        PlannedRun run = plan.run();
        Stream<Progress> ofRows = rows.getOrDefault(run.id(), List.of()).stream()
                .flatMap(row -> run.indexOf(row.call().station(), row.visit()).stream()
                        .mapToObj(call -> progress(
                                run, call, row.call().arrival(), row.call().departure())));
        Stream<Progress> typed = train.flatMap(Movement::typedCall).stream()
                .flatMap(last -> last
                        .call()
                        .filter(call -> call < run.calls().size())
                        .map(call -> progress(run, call, last.arrival(), last.departure()))
                        .stream());
        Optional<Progress> timed = Stream.concat(ofRows, typed).max(Comparator.comparing(Progress::call));
        // A train that is at or heading for a call is past all before it.
        Optional<Progress> seen = train.filter(it -> !it.presumed())
                .flatMap(plan::present)
                .map(call -> new Progress(call, timed.map(Progress::delay).orElse(Duration.ZERO)));
        return Stream.concat(timed.stream(), seen.stream()).max(Comparator.comparing(Progress::call));
    }

    private static Progress progress(PlannedRun run, int call, Optional<Instant> arrival, Optional<Instant> departure) {
        Instant planned = run.calls().get(call).time();
        return new Progress(
                call, Duration.between(planned, departure.or(() -> arrival).orElse(planned)));
    }

    private boolean current(ExpectedTrain train, TypedCallDraft draft) {
        return switch (train.stage()) {
            case HERE, APPROACHING -> true;
            case MISSED -> train.due().plus(MISSED_KEPT).isAfter(now);
            case TYPED -> draft.row().filter(row -> typedSince(row, TYPED_KEPT)).isPresent();
            case EXPECTED ->
                train.due().plus(NOT_RUNNING).isAfter(now)
                        || model.find(train.run()).isPresent();
        };
    }

    private boolean typedSince(ExecutedCall row, Duration ago) {
        return Stream.concat(row.typedArrival().stream(), row.typedDeparture().stream())
                .anyMatch(typed -> typed.at().plus(ago).isAfter(now));
    }

    private static boolean ends(TypedCallDraft draft) {
        return draft.plan()
                .filter(plan ->
                        draft.call().equals(Optional.of(plan.run().calls().size() - 1)))
                .isPresent();
    }
}
