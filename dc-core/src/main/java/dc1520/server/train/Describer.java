package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Report;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;
import dc1520.server.core.StateUpgrade;
import dc1520.server.core.internal.Merge;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.graph.CorrectTimes;
import dc1520.server.graph.ExecutedGraph;
import dc1520.server.graph.TypeTime;
import dc1520.server.graph.WithdrawTypedTime;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.Picture;
import dc1520.server.indication.PictureListener;
import dc1520.server.indication.Received;
import dc1520.server.indication.Update;
import dc1520.server.plan.ExtraRun;
import dc1520.server.plan.PlanLoaded;
import dc1520.server.plan.Plans;
import dc1520.server.plan.internal.Amendments;
import dc1520.server.train.internal.Reidentified;
import dc1520.server.train.internal.TimedCall;
import dc1520.server.train.internal.TypingList;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Keeps train numbers from indications and typed times, and gives the executed graph its rows. */
public final class Describer implements AreaCapability<Describer.State>, PictureListener {
    /** The least time between two long replays of late reports. */
    private static final Duration REPLAY_PAUSE = Duration.ofSeconds(2);

    /** How long a report is usually on its way, in real time. */
    private static final Duration JOURNEY = Duration.ofMillis(200);

    /**
     * Only the describer reads its parts.
     *
     * @param lag how old the newest report was when the last one came
     */
    public record State(
            Timeline.State timeline,
            List<Feed.Source> sources,
            List<Display.Told> told,
            Instant nextReplay,
            Optional<Duration> lag) {
        public State(Timeline.State timeline, List<Feed.Source> sources, List<Display.Told> told, Instant nextReplay) {
            this(timeline, sources, told, nextReplay, Optional.empty());
        }
    }

    private final Desk desk;
    private final Picture picture;
    private final Plans plans;
    private final ExecutedGraph graph;
    private final PlanVersions versions;
    private final Timeline.Trackers trackers;
    private final TrackLayout layout;
    private final ShownTrains shownTrains;
    private final Display display;
    private Timeline timeline;
    private Feed feed;
    private Instant nextReplay = Instant.EPOCH;
    private Duration lag = Duration.ZERO;
    private Consumer<TrainEdit.Describe> onDescribed = describe -> {};

    /** It must come after the picture and the plans in its area. */
    public Describer(Desk desk, Picture picture, Plans plans, ExecutedGraph graph) {
        this.layout = new TrackLayout(desk.line(), desk.watched());
        this.desk = desk;
        this.picture = picture;
        this.plans = plans;
        this.graph = graph;
        this.versions = new PlanVersions(plans);
        this.trackers = (model, former) ->
                new TrainTracker(model, versions.under(former), desk.area().id());
        this.shownTrains = new ShownTrains(desk, plans);
        this.timeline = new Timeline(
                trackers, new TrackingModel(layout, TrackingModel.State.empty(), desk::applies), List.of());
        this.display = new Display(
                desk, plans, graph, shownTrains, new HandOverSender(desk, plans, label -> timeline.wasTold(label)));
        this.feed = new Feed(desk, picture, timeline, List.of());
        picture.listen(this);
        plans.amendments().listen(() -> replanned(versions.superseded()));
    }

    /** The trains in the area, and at the neighbouring stations across its borders. */
    public Collection<Train> trains() {
        return shownTrains.trains();
    }

    public Optional<Train> train(RunId run) {
        return shownTrains.train(run);
    }

    public Optional<Train> in(SectionId section) {
        return trains().stream()
                .filter(train -> train.sections().contains(section))
                .findFirst();
    }

    /** The runs outside the timetable that are to start at a station, and whose trains have not appeared. */
    public List<PlannedRun> awaitedAt(StationId station) {
        return timeline.tracker().starting().announced().awaitedAt(station);
    }

    /** The runs that a train may be, the one that it is taken for first; none unless a person must say which it is. */
    public List<PlannedRun> candidatesFor(Train train) {
        return Optional.of(train.run())
                .filter(any -> train.uncertain())
                .flatMap(timeline.current()::find)
                .map(timeline.tracker().starting()::candidates)
                .orElse(List.of());
    }

    public Optional<TimedCall> lastTimed(RunId run) {
        return timeline.current()
                .find(run)
                .flatMap(movement -> timeline.tracker().naming().plan(run).flatMap(plan -> plan.lastTimed(movement)));
    }

    /**
     * Has a later capability keep the consists. It may not change the plans while it is being told.
     *
     * @param described hears of each description that is accepted
     */
    public void keepConsistsIn(
            Function<RunId, Optional<Consist>> records,
            Consumer<TrainEdit.Describe> described,
            Consumer<Reidentified> reidentified) {
        shownTrains.takeConsistsFrom(records);
        onDescribed = described;
        display.listen(reidentified);
    }

    public void consistChanged(RunId run) {
        shownTrains.consistChanged(run);
    }

    /** Which of a run's calls at a station, counted from 0, it has reached or was nearest to at a time. */
    public int visit(RunId run, StationId station, Instant time) {
        return drafts().visit(run, station, time);
    }

    /** Why a typed time would be refused. Nothing changes. */
    public Optional<Phrase> against(TypeTime wish) {
        List<Phrase> refusals = new ArrayList<>();
        new TypedTimeEntry(drafts(), this::takesTypedTimes, refusals::add).checked(wish);
        return refusals.stream().findFirst();
    }

    /** The calls whose times are to be typed, at one of the area's stations or at them all. */
    public TypingList typingList(Optional<StationId> only) {
        List<StationId> stations =
                desk.area().stations().stream().filter(this::takesTypedTimes).toList();
        return new TypingList(
                stations,
                new ExpectedTrains(drafts())
                        .at(stations.stream()
                                .filter(station -> only.orElse(station).equals(station))
                                .toList()));
    }

    /** Whether times are typed at one of the area's stations: it is unequipped, or has never been heard from. */
    public boolean takesTypedTimes(StationId station) {
        return desk.owns(station) && (!desk.line().station(station).equipped() || !feed.everHeard(station));
    }

    @Override
    public void changed(Update update) {
        feed.changed(update);
    }

    @Override
    public void heard(Report report) {
        feed.heard(report);
        Optional<Instant> newest = feed.newest();
        newest.ifPresent(timeline::heardUntil);
        lag = Duration.between(newest.orElse(desk.now()), desk.now());
    }

    @Override
    public void linkChanged(StationId station, LinkState state) {
        feed.linkChanged(station, state);
    }

    @Override
    public void accept(Input input) {
        Timeline.Replay replay = Timeline.Replay.IF_QUICK;
        if (input instanceof TrainEdit edit) {
            edit(new CheckedEdit(edit, Optional.empty(), Optional.empty(), Optional.empty()));
        } else if (input instanceof CheckedEdit checked) {
            edit(checked);
        } else if (input instanceof TypeTime wish) {
            type(entry -> entry.type(wish));
        } else if (input instanceof WithdrawTypedTime wish) {
            type(entry -> entry.withdraw(wish));
        } else if (input instanceof CorrectTimes correction && correction.row().typed() && !desk.hasRefused()) {
            type(entry -> entry.corrected(correction.row()));
        } else if (input instanceof TypedCall call && desk.line().has(call.station())) {
            timeline.add(new TrackingEvent.Typed(timeOfInput(), call));
        } else if (input instanceof TrainHandOver handOver && watches(handOver.section())) {
            // Just after the report that it speaks of, whichever of the two comes first.
            timeline.add(new TrackingEvent.Told(handOver.entered().plusMillis(1), handOver));
        } else if (input instanceof PlanLoaded && !timeline.current().began().equals(Instant.EPOCH)) {
            replanned(Optional.empty());
            plansChanged();
        } else if (input instanceof ExtraRun || (input instanceof Input.TakeOver && followsGaps())) {
            // A take-over may bring new rules, under which a restored timeline would go over its pending events too.
            plansChanged();
        } else if (input instanceof Input.Tick) {
            feed.settle();
            if (!desk.now().isBefore(nextReplay)) {
                replay = Timeline.Replay.ALWAYS;
                nextReplay = desk.now().plus(desk.stretched(REPLAY_PAUSE));
            }
        } else if (input instanceof Received received && received.backlog()) {
            replay = Timeline.Replay.POSTPONED;
        }
        publish(replay);
    }

    private boolean followsGaps() {
        return desk.applies(RuleChange.TRAINS_FOLLOWED_ACROSS_GAPS);
    }

    private void replanned(Optional<Amendments.Changes> former) {
        if (!timeline.current().began().equals(Instant.EPOCH)) {
            timeline.add(new TrackingEvent.Replanned(timeline.current().clock(), former));
            shownTrains.plansChanged();
        }
    }

    private void plansChanged() {
        versions.forget();
        timeline.plansChanged();
        shownTrains.plansChanged();
    }

    private boolean watches(SectionId section) {
        return desk.watched().contains(section.station()) && desk.line().has(section);
    }

    private void edit(CheckedEdit checked) {
        publish(Timeline.Replay.ALWAYS);
        TrainEditRules rules = new TrainEditRules(desk, timeline.current(), shownTrains::consist);
        Merge merge = new Merge();
        TrainEdit edit = rules.merged(checked, merge);
        Optional<Phrase> refusal = rules.stale(checked)
                .or(() -> rules.obstacle(edit))
                .or(() -> Phrase.of("train.stale-consist").when(merge.conflicts()));
        refusal.ifPresentOrElse(desk::refuse, () -> {
            desk.note(rules.note(edit));
            if (edit instanceof TrainEdit.Describe describe) {
                onDescribed.accept(describe);
            }
            timeline.add(new TrackingEvent.Edited(timeOfInput(), edit));
        });
    }

    private void type(Function<TypedTimeEntry, Optional<TypedCall>> action) {
        publish(Timeline.Replay.ALWAYS);
        TypedTimeEntry entry = new TypedTimeEntry(drafts(), this::takesTypedTimes, desk::refuse);
        action.apply(entry)
                .map(new TakenLineTracks(picture, timeline.current())::of)
                .ifPresent(call -> {
                    timeline.add(new TrackingEvent.Typed(timeOfInput(), call));
                    entry.concerned(call).forEach(area -> desk.handOver(area, call));
                });
    }

    private TypedCallDrafts drafts() {
        return new TypedCallDrafts(desk, plans, graph, timeline.tracker());
    }

    private Instant timeOfInput() {
        return TimeEstimates.later(desk.now(), timeline.current().clock());
    }

    /**
     * The time up to which conclusions are drawn. While all reports are old, as in a backlog or under a fast simulator,
     * it is that much behind: otherwise each report would undo the conclusions, and they would all be drawn again.
     */
    private Instant present() {
        return desk.now().minus(lag).minus(desk.stretched(JOURNEY)).plus(JOURNEY);
    }

    private void publish(Timeline.Replay replay) {
        if (timeline.refresh(present(), replay)) {
            display.update(timeline.current());
        }
    }

    @Override
    public String name() {
        return "trains";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromSystem(TrainHandOver.class),
                InputRule.fromSystem(TypedCall.class),
                InputRule.fromPerson(TypeTime.class),
                InputRule.fromPerson(WithdrawTypedTime.class),
                InputRule.fromPerson(TrainEdit.Assign.class),
                InputRule.fromPerson(TrainEdit.Renumber.class),
                InputRule.fromPerson(TrainEdit.Swap.class),
                InputRule.fromPerson(TrainEdit.Remove.class),
                InputRule.fromPerson(TrainEdit.Describe.class),
                InputRule.fromPerson(CheckedEdit.class));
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
    public List<StateUpgrade> upgrades() {
        return List.of(StateUpgrade.NEW_FIELDS);
    }

    @Override
    public State save() {
        return new State(timeline.save(), feed.save(), display.save(), nextReplay, Optional.of(lag));
    }

    /**
     * The state to give to a {@link Transfer}. It has the trains where all reports so far put them, shown yet or not,
     * and leaves the last silences open, so that a backlog can still fill them.
     */
    public State saveForTransfer() {
        Timeline.State heard = timeline.settledExcept(feed.lastSilences());
        List<Display.Told> trains = heard.settled().movements().stream()
                .map(movement -> new Display.Told(movement, List.of(), Optional.empty()))
                .toList();
        return new State(heard, feed.save(), trains, nextReplay);
    }

    @Override
    public State saveToCarryOver() {
        return saveForTransfer();
    }

    @Override
    public void restore(State state) {
        timeline = new Timeline(
                trackers,
                new TrackingModel(layout, state.timeline().settled(), desk::applies),
                state.timeline().pending());
        feed = new Feed(desk, picture, timeline, state.sources());
        nextReplay = state.nextReplay();
        lag = state.lag().orElse(Duration.ZERO);
        feed.newest().ifPresent(timeline::heardUntil);
        timeline.resume(present());
        display.restore(state.told(), timeline.current());
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new Transfer(
                        change.before().line(),
                        change.after().line(),
                        change.area().id())
                .of(
                        change.formers().stream().map(LineChange.Former::area).toList(),
                        change.formers().stream().map(LineChange.Former::state).toList()));
    }
}
