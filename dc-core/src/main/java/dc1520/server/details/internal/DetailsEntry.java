package dc1520.server.details.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.plan.Plans;
import dc1520.server.planchange.internal.RevisedRuns;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import dc1520.server.train.TrainEdit;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Enters the details that people and other systems give, and has each record follow its train. They are kept by {@link TrainRecords}. */
public final class DetailsEntry implements AreaCapability<DetailsEntry.State> {
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);
    private static final Duration BETWEEN_CLEARINGS = Duration.ofMinutes(10);
    private static final String UNKNOWN = "—";

    record State(Instant nextLook, Instant nextClearing) {}

    private final Desk desk;
    private final Plans plans;
    private final Describer describer;
    private final TrainRecords records;
    private final DetailsFollowing following;

    /** What the describer has told during the present input. It may not be changed while it tells. */
    private final Deque<Runnable> told = new ArrayDeque<>();

    private State due = new State(Instant.EPOCH, Instant.EPOCH);
    private long planEdition = -1;

    public DetailsEntry(Desk desk, Plans plans, Describer describer, RevisedRuns revised, TrainRecords records) {
        this.desk = desk;
        this.plans = plans;
        this.describer = describer;
        this.records = records;
        this.following = new DetailsFollowing(desk, plans, describer, revised, records);
        describer.keepConsistsIn(
                records::consist,
                describe -> told.add(() -> described(describe)),
                change -> told.add(() -> following.move(change)));
        records.listen(run -> {
            describer.consistChanged(run);
            planEdition = -1;
        });
    }

    /** The number that a run's train carries or is to start under; empty if the area knows no such run. */
    public Optional<String> number(RunId run) {
        return describer
                .train(run)
                .map(Train::number)
                .or(() -> records.of(run).lastNumber())
                .or(() -> plans.run(run).map(PlannedRun::number));
    }

    /** Where a run's train is, or is to start. */
    public Optional<StationId> station(RunId run) {
        return describer
                .train(run)
                .map(train -> train.head().station())
                .or(() -> plans.run(run).map(plan -> plan.first().station()));
    }

    /** Enters details whatever they replace, and journals them if they change anything. */
    public void enter(RunId run, GivenDetails given, Person author, Instant asOf) {
        TrainDetails before = records.of(run);
        TrainDetails after = before.entering(given, origin(run, author, asOf));
        String number = number(run).orElse(UNKNOWN);
        boolean unnumbered = before.numbers().isEmpty() && TrainNumberFormat.wellFormed(number);
        records.put(unnumbered ? after.carrying(number, desk.now()) : after);
        if (!after.particulars().equals(before.particulars())) {
            Note note = Note.of(desk.now(), Note.Kind.TRAIN, words(number, after.particulars()))
                    .by(author.login());
            desk.note(station(run).map(note::about).orElse(note));
        }
    }

    /** Gives a train that is announced anew what was known of it under its withdrawn run. */
    public void continueAs(RunId former, RunId run) {
        if (!former.equals(run)) {
            records.put(records.of(run).takingNewer(records.of(former), any -> true));
        }
    }

    @Override
    public void accept(Input input) {
        if (input instanceof EditDetails edit) {
            GivenDetails edited = edited(edit);
            obstacle(edit, edited)
                    .ifPresentOrElse(desk::refuse, () -> enter(edit.run(), edited, edit.person(), desk.now()));
        }
        if (!desk.applies(RuleChange.DETAILS_KEPT_BY_RUN)) {
            told.clear();
            return;
        }
        while (!told.isEmpty()) {
            told.remove().run();
        }
        if (input instanceof Input.Tick) {
            tick();
        }
        if (planEdition != plans.edition()) {
            following.lookAtPlans();
            planEdition = plans.edition();
        }
    }

    private void tick() {
        Instant now = desk.now();
        if (!now.isBefore(due.nextLook())) {
            following.lookAtTrains();
            due = new State(now.plus(BETWEEN_LOOKS), due.nextClearing());
        }
        if (!now.isBefore(due.nextClearing())) {
            records.forgetOld(run -> describer.train(run).isPresent());
            due = new State(due.nextLook(), now.plus(BETWEEN_CLEARINGS));
        }
    }

    /** The describer has checked and journalled it. */
    private void described(TrainEdit.Describe describe) {
        TrainDetails before = records.of(describe.run());
        Particulars present = before.particulars();
        records.put(before.entering(
                GivenDetails.changing(present, present.describedAs(describe.consist())),
                origin(describe.run(), describe.person(), desk.now())));
    }

    /** A detail that the person left as they saw it stays as it is now, and keeps its author. */
    private GivenDetails edited(EditDetails edit) {
        Particulars present = records.of(edit.run()).particulars();
        Particulars wanted = edit.given().values();
        return edit.given()
                .only(detail -> detail.differs(wanted, present)
                        && detail.differs(wanted, edit.seen().orElse(present)));
    }

    private Optional<Phrase> obstacle(EditDetails edit, GivenDetails edited) {
        Role role = edit.person().role();
        TrainDetails present = records.of(edit.run());
        return Phrase.of("train.not-allowed")
                .when(!role.dispatches() && role != Role.DUTY)
                .or(() -> Phrase.of("plan.unknown-run").when(number(edit.run()).isEmpty()))
                .or(() -> edited.fault(desk.now()))
                .or(() -> edit.seen()
                        .flatMap(seen -> edited.details().stream()
                                .filter(detail -> detail.differs(seen, present.particulars()))
                                .findFirst()
                                .map(detail -> Phrase.of(
                                        "details.stale",
                                        "author",
                                        present.origin(detail)
                                                .map(Origin::author)
                                                .orElse(UNKNOWN)))))
                .or(() -> indexInUse(edit.run(), edited.values().index()));
    }

    /** Refuses an index that another train carries, which is out or is still to come. */
    public Optional<Phrase> indexInUse(RunId run, String index) {
        TrainDetails own = records.of(run);
        return records.all().stream()
                .filter(other -> !index.isEmpty() && other.particulars().index().equals(index))
                .filter(other -> !other.run().equals(run)
                        && !own.formerRuns().contains(other.run())
                        && !other.formerRuns().contains(run))
                .map(TrainDetails::run)
                .filter(other -> describer.train(other).isPresent()
                        || plans.run(other)
                                .filter(plan -> plan.last().time().isAfter(desk.now()))
                                .isPresent())
                .findFirst()
                .map(other -> Phrase.of(
                        "details.index-in-use",
                        "index",
                        index,
                        "train",
                        number(other).orElse(UNKNOWN)));
    }

    private Origin origin(RunId run, Person author, Instant asOf) {
        Origin.Kind typed = describer.train(run).isPresent() ? Origin.Kind.OBSERVED : Origin.Kind.TYPED;
        return new Origin(author.login(), author.role() == Role.INTEGRATION ? Origin.Kind.REPORTED : typed, asOf);
    }

    private Phrase words(String number, Particulars train) {
        DateTimeFormatter clock =
                DateTimeFormatter.ofPattern("HH:mm").withZone(desk.line().timeZone());
        return Phrase.of(
                "details.entered",
                "train",
                number,
                "index",
                known(train.index()),
                "tonnes",
                known(train.tonnes()),
                "wagons",
                known(train.wagons()),
                "axles",
                known(train.axles()),
                "metres",
                known(train.metres()),
                "letters",
                known(train.marks().stream().map(MarkLetters::of).collect(Collectors.joining(" "))),
                "locomotives",
                known(Locomotive.text(train.locomotives())),
                "driver",
                known(train.crew().driver()),
                "reported",
                train.crew().reported().map(clock::format).orElse(UNKNOWN));
    }

    private static String known(Object value) {
        return value.equals("") || value.equals(0) ? UNKNOWN : value.toString();
    }

    @Override
    public String name() {
        return "details-entry";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromPerson(EditDetails.class));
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
        return due;
    }

    @Override
    public void restore(State state) {
        due = state;
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.empty();
    }
}
