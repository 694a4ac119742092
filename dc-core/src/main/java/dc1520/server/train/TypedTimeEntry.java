package dc1520.server.train;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.TypeTime;
import dc1520.server.graph.WithdrawTypedTime;
import dc1520.server.train.internal.TrainNumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Takes the times that people type at stations which report nothing. It checks them, writes their rows and journal
 * entries, and gives the call as it then stands.
 */
final class TypedTimeEntry {
    /** The journal says so of a time that is typed this long after it. */
    private static final Duration LATE = Duration.ofMinutes(5);

    /** A time that may be entered, with its call before and after. */
    record Checked(TypedCallDraft draft, TypedCall call, TypeTime.Event event, Instant time) {}

    private final Desk desk;
    private final TypedCallDrafts drafts;
    private final TypedTimeRules rules;
    private final Predicate<StationId> takesTypedTimes;
    private final Consumer<Phrase> refusals;

    TypedTimeEntry(TypedCallDrafts drafts, Predicate<StationId> takesTypedTimes, Consumer<Phrase> refusals) {
        this.refusals = refusals;
        this.desk = drafts.desk();
        this.drafts = drafts;
        this.rules = new TypedTimeRules(desk, drafts.graph());
        this.takesTypedTimes = takesTypedTimes;
    }

    Optional<TypedCall> type(TypeTime wish) {
        return checked(wish).map(checked -> enter(wish.person(), checked));
    }

    /** Empty if it is refused, or would change nothing. */
    Optional<Checked> checked(TypeTime wish) {
        if (refused(notAllowed(wish.person(), wish.station())
                .or(() -> Phrase.of("typed.equipped", "station", name(wish.station()))
                        .when(!takesTypedTimes.test(wish.station())))
                .or(() -> Phrase.of("train.bad-number")
                        .when(wish.run().isEmpty() && !TrainNumberFormat.wellFormed(wish.number()))))) {
            return Optional.empty();
        }
        Instant time = wish.at().orElse(desk.now().truncatedTo(ChronoUnit.SECONDS));
        Optional<TypedCallDraft> found = wish.run()
                .map(drafts::label)
                .orElseGet(() -> Optional.of(drafts.label(wish.number(), wish.station())))
                .map(label -> drafts.draft(
                        label,
                        wish.station(),
                        wish.visit()
                                .orElseGet(() -> drafts.visit(
                                        label.run(),
                                        wish.station(),
                                        wish.replaces().orElse(time)))))
                .filter(it -> it.call().isPresent()
                        || it.visit() == 0
                        || drafts.row(it.label().run(), wish.station(), it.visit() - 1)
                                .isPresent());
        if (refused(
                Phrase.of("typed.no-such-call", "station", name(wish.station())).when(found.isEmpty()))) {
            return Optional.empty();
        }
        TypedCallDraft draft = found.orElseThrow();
        TypeTime.Event event = draft.station().post() ? TypeTime.Event.PASS : wish.event();
        TypedCall call = draft.typed(
                wish.track().orElseGet(draft::track),
                event == TypeTime.Event.DEPARTURE ? draft.arrival() : Optional.of(time),
                event == TypeTime.Event.ARRIVAL ? draft.departure() : Optional.of(time),
                wish.onward().or(draft::onward));
        if (changesNothing(draft, call)
                || refused(typedAlready(draft, event, wish.replaces())
                        .or(() -> obstacle(draft, call, event))
                        .or(() -> rules.against(call, time, draft.plan(), draft.train())))) {
            return Optional.empty();
        }
        return Optional.of(new Checked(draft, call, event, time));
    }

    private TypedCall enter(Person person, Checked checked) {
        TypedCallDraft draft = checked.draft();
        TypedCall call = checked.call();
        write(draft, call, checked.event(), Optional.of(new ExecutedCall.Typed(person.login(), desk.now())));
        note(person, draft, typedText(draft, call, checked.event(), checked.time()));
        if (draft.time(checked.event()).isEmpty()) {
            omissions(draft, call).forEach(text -> note(person, draft, text));
        }
        return call;
    }

    Optional<TypedCall> withdraw(WithdrawTypedTime wish) {
        if (refused(notAllowed(wish.person(), wish.station()))) {
            return Optional.empty();
        }
        Optional<TypedCallDraft> found = typedDraft(wish.run(), wish.station(), wish.visit());
        boolean pass = found.filter(it -> it.arrival().equals(it.departure())).isPresent();
        TypeTime.Event event = pass ? TypeTime.Event.PASS : wish.event();
        if (refused(Phrase.of("typed.nothing-typed")
                .when(found.flatMap(TypedCallDraft::row)
                        .flatMap(row -> typist(row, event))
                        .isEmpty()))) {
            return Optional.empty();
        }
        TypedCallDraft draft = found.orElseThrow();
        TypedCall call = draft.typed(
                draft.track(),
                draft.arrival().filter(any -> event == TypeTime.Event.DEPARTURE),
                draft.departure().filter(any -> event == TypeTime.Event.ARRIVAL),
                draft.onward());
        write(draft, call, event, Optional.empty());
        note(
                wish.person(),
                draft,
                Phrase.of(
                        "typed.withdrawn",
                        "number",
                        draft.number(),
                        "event",
                        event,
                        "time",
                        rules.words(draft.time(event).orElseThrow())));
        return Optional.of(call);
    }

    /** A typed call after its row has been corrected on the graph. */
    Optional<TypedCall> corrected(ExecutedCall row) {
        return typedDraft(row.call().run(), row.call().station(), row.visit())
                .map(draft -> draft.typed(draft.track(), draft.arrival(), draft.departure(), draft.onward()));
    }

    /** The other areas that watch the call's station, or may still have the train where it went out of sight. */
    List<AreaId> concerned(TypedCall call) {
        Line line = desk.line();
        List<StationId> stations = new ArrayList<>(List.of(call.station()));
        List<PlannedCall> calls =
                drafts.plans().run(call.label().run()).map(PlannedRun::calls).orElse(List.of());
        for (int i = call.call().orElse(0) - 1;
                i >= 0
                        && line.has(calls.get(i).station())
                        && !line.station(calls.get(i).station()).equipped();
                i--) {
            stations.add(calls.get(i).station());
        }
        return stations.stream()
                .flatMap(station -> line.watchers(station).stream())
                .distinct()
                .filter(area -> !area.equals(desk.area().id()))
                .toList();
    }

    private Optional<TypedCallDraft> typedDraft(RunId run, StationId station, int visit) {
        return drafts.row(run, station, visit)
                .filter(ExecutedCall::typed)
                .flatMap(row -> drafts.label(run))
                .map(label -> drafts.draft(label, station, visit));
    }

    private Optional<Phrase> notAllowed(Person person, StationId station) {
        return Phrase.of("typed.not-allowed")
                .when((!person.role().dispatches() && person.role() != Role.DUTY && person.role() != Role.INTEGRATION)
                        || !desk.owns(station));
    }

    private static boolean changesNothing(TypedCallDraft draft, TypedCall call) {
        return draft.row()
                        .filter(row -> row.call().track().equals(call.track())
                                && row.onward().equals(call.onward()))
                        .isPresent()
                && draft.arrival().equals(call.arrival())
                && draft.departure().equals(call.departure());
    }

    /** A time replaces another only if the person has seen that one. */
    private Optional<Phrase> typedAlready(TypedCallDraft draft, TypeTime.Event event, Optional<Instant> replaces) {
        return draft.time(event)
                .filter(present -> !replaces.equals(Optional.of(present)))
                .map(present -> {
                    ExecutedCall row = draft.row().orElseThrow();
                    String author = typist(row, event)
                            .map(ExecutedCall.Typed::author)
                            .or(() -> row.correction().map(ExecutedCall.Correction::author))
                            .orElse("—");
                    return Phrase.of(
                            "typed.already", "number", draft.number(), "time", rules.words(present), "author", author);
                });
    }

    private Optional<Phrase> obstacle(TypedCallDraft draft, TypedCall call, TypeTime.Event event) {
        Station station = draft.station();
        boolean hasWay = desk.line().network().leaving(station.id()).stream()
                .anyMatch(way -> call.onward().equals(Optional.of(way.section().id())));
        return Phrase.of("typed.no-such-track", "station", station.name())
                .when(
                        station.post()
                                ? !call.track().isEmpty()
                                : station.track(call.track()).isEmpty())
                .or(() -> Phrase.of("typed.starts-here", "number", draft.number())
                        .when(event != TypeTime.Event.DEPARTURE && draft.call().equals(Optional.of(0))))
                .or(() -> Phrase.of("typed.which-way", "number", draft.number())
                        .when(call.departure().isPresent() && !hasWay))
                .or(() -> seenShortOf(draft)
                        .map(head -> Phrase.of(
                                "typed.seen-elsewhere",
                                "number",
                                draft.number(),
                                "station",
                                name(head.station()),
                                "section",
                                head)));
    }

    /** Where indications show a train for certain, if it has yet to get from there to this call. */
    private Optional<SectionId> seenShortOf(TypedCallDraft draft) {
        TrackingModel model = drafts.tracker().model();
        return model.find(draft.label().run())
                .filter(train ->
                        !train.label().doubtful() && !train.presumed() && TypedCallRules.seenElsewhere(model, train))
                .filter(train -> draft.call()
                        .filter(call -> call >= drafts.tracker().naming().nextCall(train))
                        .isPresent())
                .map(train -> train.head().section());
    }

    private void write(TypedCallDraft draft, TypedCall call, TypeTime.Event event, Optional<ExecutedCall.Typed> by) {
        ActualCall times = call.withdrawn()
                ? draft.row().orElseThrow().call()
                : new ActualCall(
                        call.label().run(),
                        draft.number(),
                        call.station(),
                        call.track(),
                        call.arrival(),
                        call.departure());
        drafts.graph()
                .type(new ExecutedCall(
                        times,
                        call.visit(),
                        call.label().category(drafts.plans()),
                        false,
                        call.withdrawn(),
                        Optional.empty(),
                        event == TypeTime.Event.DEPARTURE ? draft.row().flatMap(ExecutedCall::typedArrival) : by,
                        event == TypeTime.Event.ARRIVAL ? draft.row().flatMap(ExecutedCall::typedDeparture) : by,
                        call.onward()));
    }

    private Phrase typedText(TypedCallDraft draft, TypedCall call, TypeTime.Event event, Instant time) {
        String number = draft.number();
        String track = call.track().isEmpty() ? "—" : call.track();
        String words = rules.words(time);
        Duration late = Duration.between(time, desk.now());
        return draft.time(event)
                .map(was -> Phrase.of(
                        "typed.corrected",
                        "number",
                        number,
                        "event",
                        event,
                        "time",
                        words,
                        "track",
                        track,
                        "was",
                        rules.words(was)))
                .orElseGet(() -> late.compareTo(LATE) < 0
                        ? Phrase.of("typed.entered", "number", number, "event", event, "time", words, "track", track)
                        : Phrase.of(
                                "typed.entered-late",
                                "number",
                                number,
                                "event",
                                event,
                                "time",
                                words,
                                "track",
                                track,
                                "minutes",
                                late.toMinutes()));
    }

    /** What should have been typed before this: the arrival here, and the departure from the station before. */
    private Stream<Phrase> omissions(TypedCallDraft draft, TypedCall call) {
        Optional<Integer> previous = draft.call().map(index -> index - 1).filter(index -> index >= 0);
        Optional<Phrase> here = Phrase.of("typed.no-arrival", "number", draft.number())
                .when(previous.isPresent() && call.arrival().isEmpty());
        Optional<Phrase> before = previous.filter(any -> draft.row().isEmpty()).flatMap(index -> {
            PlannedRun run = draft.plan().orElseThrow().run();
            StationId station = run.calls().get(index).station();
            boolean missing = desk.owns(station)
                    && takesTypedTimes.test(station)
                    && drafts.row(run.id(), station, run.visit(index))
                            .flatMap(row -> row.call().departure())
                            .isEmpty();
            return missing
                    ? Optional.of(Phrase.of("typed.skipped", "number", draft.number(), "station", name(station)))
                    : Optional.empty();
        });
        return Stream.concat(before.stream(), here.stream());
    }

    private static Optional<ExecutedCall.Typed> typist(ExecutedCall row, TypeTime.Event event) {
        return switch (event) {
            case ARRIVAL -> row.typedArrival();
            case DEPARTURE -> row.typedDeparture();
            case PASS -> row.typedDeparture().or(row::typedArrival);
        };
    }

    private void note(Person person, TypedCallDraft draft, Phrase text) {
        desk.note(Note.of(desk.now(), Note.Kind.TRAIN, text)
                .about(draft.station().id())
                .by(person.login()));
    }

    private boolean refused(Optional<Phrase> refusal) {
        refusal.ifPresent(refusals);
        return refusal.isPresent();
    }

    private String name(StationId station) {
        return desk.line().station(station).name();
    }
}
