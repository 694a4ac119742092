package dc1520.server.planchange.internal;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.plan.Plans;
import dc1520.server.plan.internal.Start;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import dc1520.server.train.internal.TimedCall;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows how trains stand to their plans: which announced ones are awaited, whose identity is in doubt, and how late each is. */
public final class TrainsAgainstPlan implements AreaCapability<TrainsAgainstPlan.State> {
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);

    /**
     * An announced train that has yet to appear at one of the area's stations.
     *
     * @param track empty if it may come on any
     * @param due when it was announced to leave
     * @param leaves when its path has it leave
     * @param problem why its consist, as it is now known, does not fit that path
     */
    public record Approaching(
            RunId run,
            String number,
            StationId station,
            Optional<String> track,
            StationId to,
            Instant due,
            Instant leaves,
            Optional<Phrase> problem)
            implements View {
        @Override
        public String topic() {
            return "approaching";
        }

        @Override
        public String key() {
            return run.text();
        }
    }

    /**
     * Asks which train has appeared. It gets no automatic route until somebody assigns its number.
     *
     * @param candidates the run that it is taken for, and then the others that it may be
     */
    public record IdentityQuestion(SectionId section, List<Candidate> candidates) implements View {
        public record Candidate(RunId run, String number, StationId to, Instant leaves) {}

        @Override
        public String topic() {
            return "identity-question";
        }

        @Override
        public String key() {
            return section.key();
        }
    }

    /** @param minutes against the published timetable where that has the train, and otherwise against its path */
    public record Lateness(RunId run, long minutes) implements View {
        @Override
        public String topic() {
            return "lateness";
        }

        @Override
        public String key() {
            return run.text();
        }
    }

    record State(
            List<Approaching> approaching,
            List<IdentityQuestion> questions,
            List<Lateness> lateness,
            Instant nextLook) {
        Stream<View> views() {
            return Stream.of(approaching, questions, lateness).flatMap(List::stream);
        }
    }

    private final Desk desk;
    private final Plans plans;
    private final Describer describer;
    private final ConsistFit fit;
    private State shown = new State(List.of(), List.of(), List.of(), Instant.EPOCH);

    public TrainsAgainstPlan(Desk desk, Plans plans, Describer describer, TrackLimits limits) {
        this.fit = new ConsistFit(desk.line(), limits);
        this.desk = desk;
        this.plans = plans;
        this.describer = describer;
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Input.Tick
                && !desk.now().isBefore(shown.nextLook())
                && desk.applies(RuleChange.LATENESS_SHOWN)) {
            show(new State(approaching(), questions(), lateness(), desk.now().plus(BETWEEN_LOOKS)));
        }
    }

    private void show(State next) {
        Set<List<String>> kept = next.views().map(TrainsAgainstPlan::slot).collect(Collectors.toSet());
        shown.views().filter(view -> !kept.contains(slot(view))).forEach(desk::hide);
        next.views().forEach(desk::show);
        shown = next;
    }

    private static List<String> slot(View view) {
        return List.of(view.topic(), view.key());
    }

    private List<Approaching> approaching() {
        return desk.area().stations().stream()
                .flatMap(station -> describer.awaitedAt(station).stream())
                .flatMap(run -> plans.amendments().start(run.id()).filter(Start::announced).stream()
                        .map(start -> new Approaching(
                                run.id(),
                                run.number(),
                                run.first().station(),
                                Optional.of(run.first().track())
                                        .filter(any -> start.kind() == Start.Kind.ANNOUNCED_TRACK),
                                run.last().station(),
                                start.at(),
                                run.first().time(),
                                fit.against(run))))
                .toList();
    }

    private List<IdentityQuestion> questions() {
        return describer.trains().stream()
                .filter(train -> desk.owns(train.head()))
                .map(train -> new IdentityQuestion(
                        train.head(),
                        describer.candidatesFor(train).stream()
                                .map(run -> new IdentityQuestion.Candidate(
                                        run.id(),
                                        run.number(),
                                        run.last().station(),
                                        run.first().time()))
                                .toList()))
                .filter(question -> !question.candidates().isEmpty())
                .toList();
    }

    private List<Lateness> lateness() {
        return describer.trains().stream()
                .flatMap(train -> lateness(train).stream())
                .toList();
    }

    /** As at its last timed call, or more if the time of its next has passed since. A stabled train has none. */
    private Optional<Lateness> lateness(Train train) {
        Optional<RunCall> present = plans.run(train.run())
                .flatMap(run ->
                        train.call().filter(index -> index < run.calls().size()).map(index -> new RunCall(run, index)));
        Optional<TimedCall> last = describer.lastTimed(train.run());
        return present.filter(call -> !(call.last() && call.run().stays())).map(call -> {
            long timed = last.map(known -> minutes(new RunCall(call.run(), known.call()), known.left(), known.at()))
                    .orElse(0L);
            Optional<TimedCall> here = last.filter(known -> known.call() == call.index());
            boolean done = here.filter(known -> known.left() || call.last()).isPresent();
            return new Lateness(
                    train.run(), done ? timed : Math.max(timed, minutes(call, here.isPresent(), desk.now())));
        });
    }

    private long minutes(RunCall call, boolean departure, Instant time) {
        PlannedCall due = plans.published(call.run().id())
                .flatMap(run -> run.indexOf(call.station(), call.run().visit(call.index())).stream()
                        .mapToObj(run.calls()::get)
                        .findFirst())
                .orElse(call.planned());
        return Duration.between(departure ? due.time() : Calls.arrival(due), time)
                .toMinutes();
    }

    @Override
    public String name() {
        return "trains-against-plan";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of();
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of();
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return shown;
    }

    @Override
    public void restore(State state) {
        show(state);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.empty();
    }
}
