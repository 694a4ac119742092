package dc1520.server.inbound.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.details.internal.DetailsEntry;
import dc1520.server.details.internal.TrainRecords;
import dc1520.server.inbound.internal.MessageResult.Outcome;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanChanges;
import dc1520.server.planchange.internal.RevisedRuns;
import dc1520.server.routing.Surroundings;
import dc1520.server.shift.Shifts;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Takes messages about trains, each at most once, and the dispatcher's answers to those that clash. A message that comes
 * before its train is known waits. No area can tell where that train will be announced, so all of them hold it.
 */
public final class TrainMessages implements AreaCapability<TrainMessages.State> {
    private static final Duration WAITS = Duration.ofHours(12);
    private static final int MOST_WAITING = 200;
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(10);

    /** The capabilities that it works through. */
    public record Neighbours(
            Surroundings around,
            Shifts shifts,
            PlanChanges changes,
            RevisedRuns revised,
            TrainRecords records,
            DetailsEntry entry) {}

    /** @param area the one that took it */
    @JsonTypeName("train-message-waiting")
    record Waiting(TrainMessage message, UUID digest, AreaId area, Instant until) implements Input {}

    /** Another area has dealt with a message that waited. */
    @JsonTypeName("train-message-settled")
    record Settled(MessageReceipt receipt) implements Input {}

    record State(List<MessageReceipt> receipts, List<Waiting> waiting, List<Clashes.Open> clashes, Instant nextTry) {}

    private final Desk desk;
    private final MessageReceipts receipts = new MessageReceipts();
    private final Map<String, Waiting> waiting = new LinkedHashMap<>();
    private final Clashes clashes;
    private final MessageRules rules;
    private Instant nextTry = Instant.EPOCH;

    public TrainMessages(Neighbours with) {
        desk = with.around().desk();
        clashes = new Clashes(desk, with.records(), with.entry());
        rules = new MessageRules(with, clashes, receipts);
    }

    public Optional<MessageReceipt> receipt(String key) {
        return receipts.find(key);
    }

    /** The run that a message is about, if the area knows it. */
    public Optional<TrainMatch> match(TrainMessage message) {
        return rules.matcher().of(message);
    }

    /** The runs that a name may mean now. */
    public List<TrainMatch> matches(TrainName name) {
        return rules.matcher().all(name, desk.now()).toList();
    }

    /** The change of plan whose path the forecast should time, if the message would make one. */
    public Optional<PlanChange> laying(TrainMessage message) {
        return rules.laying(message.sentBy(desk.now()));
    }

    /** What would become of a message. Nothing changes. */
    public MessageResult preview(TrainMessage message) {
        return receipt(message.key())
                .map(first -> first.answering(message.digest()))
                .orElseGet(() -> judge(message).result());
    }

    @Override
    public void accept(Input input) {
        if (input instanceof TrainMessage message) {
            take(message);
        } else if (input instanceof AnswerClash answer) {
            answer(answer);
        } else if (input instanceof Waiting told
                && receipt(told.message().key()).isEmpty()) {
            waiting.put(told.message().key(), told);
            tryWaiting(List.of(told));
        } else if (input instanceof Settled settled) {
            waiting.remove(settled.receipt().key());
            receipts.add(settled.receipt());
        } else if (input instanceof Input.Tick) {
            tick();
        }
    }

    private void tick() {
        clashes.compareAgain();
        if (!desk.now().isBefore(nextTry)) {
            nextTry = desk.now().plus(BETWEEN_TRIES);
            tryWaiting(waiting.values());
            clashes.forgetOld();
            receipts.forgetOld(desk.now());
        }
    }

    private void take(TrainMessage given) {
        UUID digest = given.digest();
        Optional<MessageReceipt> first = receipt(given.key());
        if (first.isPresent()) {
            Phrase.of("repeat.differs")
                    .when(!first.get().digest().equals(digest))
                    .ifPresent(desk::refuse);
            return;
        }
        TrainMessage message = given.sentBy(desk.now());
        MessageRules.Judged judged = judge(given);
        if (judged.verdict().outcome() == Outcome.REFUSED) {
            desk.refuse(judged.verdict().cause().orElseThrow());
            return;
        }
        conclude(message, digest, judged);
        if (judged.verdict().outcome() == Outcome.WAITING) {
            Waiting held =
                    new Waiting(message, digest, desk.area().id(), desk.now().plus(WAITS));
            waiting.put(message.key(), held);
            tellOthers(message, held);
        } else if (judged.verdict().outcome() == Outcome.APPLIED) {
            tryWaiting(waiting.values());
        }
    }

    private MessageRules.Judged judge(TrainMessage given) {
        TrainMessage message = given.sentBy(desk.now());
        MessageRules.Judged judged =
                rules.fault(message).map(TrainMessages::refusal).orElseGet(() -> rules.judge(message, given.path()));
        return judged.verdict().outcome() == Outcome.WAITING && waiting.size() >= MOST_WAITING
                ? refusal(Phrase.of("inbound.too-many-waiting", "most", MOST_WAITING))
                : judged;
    }

    private static MessageRules.Judged refusal(Phrase cause) {
        return new MessageRules.Judged(Optional.empty(), Verdict.refused(cause));
    }

    private MessageReceipt conclude(TrainMessage message, UUID digest, MessageRules.Judged judged) {
        Outcome outcome = judged.verdict().outcome();
        if (outcome != Outcome.WAITING && outcome != Outcome.REFUSED) {
            judged.verdict().effect().run();
        }
        MessageReceipt receipt = new MessageReceipt(
                message.key(),
                digest,
                message.sent().orElseThrow(),
                judged.verdict().subject(),
                judged.result());
        receipts.add(receipt);
        return receipt;
    }

    /** In the order in which they were sent. Only the area that has a train, or where it is to start, acts for it. */
    private void tryWaiting(Collection<Waiting> messages) {
        List<Waiting> all = messages.stream()
                .sorted(Comparator.comparing(held -> held.message().sent().orElseThrow()))
                .toList();
        for (Waiting held : all) {
            TrainMessage message = held.message();
            Optional<MessageRules.Judged> judged = match(message)
                    .filter(train -> message.time().isPresent()
                            || train.station().filter(desk::owns).isPresent())
                    .map(any -> rules.judge(message, List.of()))
                    .filter(found -> found.verdict().outcome() != Outcome.WAITING);
            if (judged.isPresent()) {
                settle(held, judged.get());
            } else if (held.until().isBefore(desk.now())) {
                waiting.remove(message.key());
                if (held.area().equals(desk.area().id())) {
                    settle(held, refusal(Phrase.of("inbound.never-came", "hours", WAITS.toHours())));
                }
            }
        }
    }

    private void settle(Waiting held, MessageRules.Judged judged) {
        TrainMessage message = held.message();
        waiting.remove(message.key());
        tellOthers(message, new Settled(conclude(message, held.digest(), judged)));
        if (judged.verdict().outcome() == Outcome.REFUSED) {
            Phrase text = Phrase.of(
                    "inbound.dropped",
                    "id",
                    message.id(),
                    "train",
                    message.train().text());
            desk.note(Note.of(desk.now(), Note.Kind.TRAIN, text)
                    .by(message.sender().login())
                    .because(judged.verdict().cause()));
        }
    }

    /** A time concerns only the area of its station. */
    private void tellOthers(TrainMessage about, Input input) {
        desk.line().areas().stream()
                .map(Area::id)
                .filter(area ->
                        about.time().isEmpty() && !area.equals(desk.area().id()))
                .forEach(area -> desk.handOver(area, input));
    }

    private void answer(AnswerClash answer) {
        Optional<Clash> clash = clashes.find(answer.clash());
        Phrase.of("veto.dispatcher-only")
                .when(!answer.person().role().dispatches())
                .or(() -> Phrase.of("inbound.clash-gone").when(clash.isEmpty()))
                .ifPresent(desk::refuse);
        if (!desk.hasRefused() && answer.take()) {
            rules.take(clash.orElseThrow(), answer.person());
        }
        if (!desk.hasRefused()) {
            Phrase how = answer.take() ? Phrase.of("inbound.clash-taken") : Phrase.of("inbound.clash-kept");
            clashes.close(clash.orElseThrow(), how, answer.person().login());
        }
    }

    @Override
    public String name() {
        return "train-messages";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromPerson(TrainMessage.class),
                InputRule.fromPerson(AnswerClash.class),
                InputRule.fromSystem(Waiting.class),
                InputRule.fromSystem(Settled.class));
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
        return new State(receipts.all(), List.copyOf(waiting.values()), clashes.all(), nextTry);
    }

    @Override
    public void restore(State state) {
        state.receipts().forEach(receipts::add);
        state.waiting().forEach(held -> waiting.put(held.message().key(), held));
        state.clashes().forEach(clashes::show);
        nextTry = state.nextTry();
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new State(
                change.formers().stream()
                        .flatMap(former -> former.state().receipts().stream())
                        .distinct()
                        .toList(),
                change.byObjects(
                        State::waiting, held -> held.message().time().map(TrainMessage.ReportedTime::station).stream()),
                change.byObjects(State::clashes, open -> open.clash().station().stream()),
                Instant.EPOCH));
    }
}
