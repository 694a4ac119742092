package dc1520.server.control;

import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.indication.PictureListener;
import dc1520.server.indication.Update;
import dc1520.server.shift.Shifts;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Passes control between the dispatcher and the duty officer, by request and acceptance. */
public final class Control implements AreaCapability<Control.State>, PictureListener {
    /** In real time, since it is people who answer. */
    private static final Duration TO_ANSWER = Duration.ofMinutes(5);

    public record State(List<Holding> holdings, List<ControlRequest> requests) {}

    private final Desk desk;
    private final Commands commands;
    private final Holdings holdings;
    private final ControlRequests requests;
    private final Delegation delegation;
    private final ControlAuthority authority;
    private final RequestRules rules;

    public Control(Desk desk, Picture picture, LockedRoutes locked, Commands commands, Shifts shifts) {
        this.desk = desk;
        this.commands = commands;
        this.holdings = new Holdings(desk, picture.reported());
        this.requests = new ControlRequests(desk);
        this.delegation = new Delegation(desk.railway(), picture, locked, commands);
        this.authority = new ControlAuthority(picture, holdings, requests, delegation);
        this.rules = new RequestRules(desk, picture.reported(), holdings, shifts);
        commands.addVeto(authority);
        commands.addVeto(
                (order, author) -> order.type() == CommandType.SIGNAL_STOP ? Optional.empty() : shifts.against(author));
        commands.listen(this::followCommand);
        picture.listen(this);
    }

    public Optional<ControlRequest> request(UUID id) {
        return requests.find(id);
    }

    /** What concerns one station. */
    public State at(StationId station) {
        return new State(
                holdings.all().stream()
                        .filter(each -> each.object().station().equals(station))
                        .toList(),
                requests.all().stream()
                        .filter(each -> each.proposal().station().equals(station))
                        .toList());
    }

    @Override
    public void accept(Input input) {
        if (input instanceof ControlInput.Ask ask && requests.find(ask.id()).isEmpty()) {
            ask(ask);
        } else if (input instanceof ControlInput.Answer answer) {
            requests.find(answer.id())
                    .filter(request -> request.state() == ControlRequest.State.OPEN
                            && request.proposal().station().equals(answer.station()))
                    .ifPresentOrElse(
                            request -> answer(request, answer), () -> desk.refuse(Phrase.of("control.not-open")));
        } else if (input instanceof Input.Tick) {
            expire();
        }
    }

    private void ask(ControlInput.Ask ask) {
        Proposal proposal = ask.proposal();
        rules.againstAsking(proposal, ask.person())
                .or(() -> authority.outOfReach(proposal.station()))
                .or(() -> rules.inapplicable(proposal))
                .or(() -> Phrase.of("control.already-asked").when(requests.pendingFor(proposal.object())))
                .ifPresentOrElse(desk::refuse, () -> open(ask.id(), proposal, ask.person()));
    }

    private void open(UUID id, Proposal proposal, Person author) {
        requests.put(ControlRequest.open(id, proposal, author, desk.now().plus(desk.stretched(TO_ANSWER))));
    }

    private void answer(ControlRequest request, ControlInput.Answer answer) {
        Optional<Phrase> obstacle = rules.againstAnswering(request, answer);
        if (obstacle.isPresent()) {
            desk.refuse(obstacle.get());
            return;
        }
        Person person = answer.person();
        ControlRequest answered = request.answered(person, Optional.empty());
        Optional<Phrase> words = Phrase.of("control.remark", "remark", answer.remark())
                .when(!answer.remark().isBlank());
        switch (answer.verdict()) {
            case DECLINE -> requests.move(answered, ControlRequest.State.DECLINED, words);
            case WITHDRAW -> requests.move(answered, ControlRequest.State.WITHDRAWN, words);
            case ACCEPT -> agree(request, person, words);
            case IMPOSE -> agree(request, person, Optional.of(Phrase.of("control.imposed", "remark", answer.remark())));
        }
    }

    /** An obstacle leaves the request open, to be accepted when the obstacle has gone. */
    private void agree(ControlRequest request, Person person, Optional<Phrase> words) {
        Proposal proposal = request.proposal();
        boolean onlyPeriod = rules.prolonged(proposal).isPresent();
        Optional<Order> order = proposal.order().filter(any -> !onlyPeriod);
        Optional<Phrase> obstacle = authority
                .outOfReach(proposal.station())
                .or(() -> rules.inapplicable(proposal))
                .or(() -> onlyPeriod ? Optional.empty() : obstacle(proposal, person));
        if (obstacle.isPresent()) {
            desk.refuse(obstacle.get());
            return;
        }
        Optional<UUID> command = order.map(each -> authority
                .withAgreement(each, () -> commands.issue(each, person))
                .id());
        ControlRequest accepted =
                requests.move(request.answered(person, command), ControlRequest.State.ACCEPTED, words);
        if (command.isEmpty()) {
            complete(accepted);
        }
    }

    private Optional<Phrase> obstacle(Proposal proposal, Person person) {
        return proposal.order()
                .map(order -> authority.withAgreement(order, () -> commands.obstacle(order, person)))
                .orElseGet(() -> delegation.inUse(desk.line().zone((ControlZoneId) proposal.object())));
    }

    private void followCommand(CommandRecord command) {
        for (ControlRequest request : requests.in(ControlRequest.State.ACCEPTED)) {
            if (!command.state().ended() || !request.command().equals(Optional.of(command.id()))) {
                continue;
            }
            if (command.state() == CommandState.EXECUTED) {
                complete(request);
            } else {
                requests.move(request, ControlRequest.State.FAILED, command.cause());
            }
        }
    }

    private void complete(ControlRequest request) {
        holdings.settle(request.proposal());
        requests.move(request, ControlRequest.State.DONE, Optional.empty());
    }

    /** When a period is over, the centre asks for control back by itself. */
    private void expire() {
        for (ControlRequest request : requests.in(ControlRequest.State.OPEN)) {
            Optional<Phrase> changed = rules.inapplicable(request.proposal());
            if (changed.isPresent()) {
                requests.move(request, ControlRequest.State.LAPSED, changed);
            } else if (desk.now().isAfter(request.until())) {
                requests.move(request, ControlRequest.State.EXPIRED, Optional.empty());
            }
        }
        for (Holding holding : holdings.runOut()) {
            Change.ending(holding.kind())
                    .filter(change -> !requests.pendingFor(holding.object()))
                    .map(change -> new Proposal(change, holding.object(), Optional.empty(), ""))
                    .ifPresent(proposal -> open(desk.newId(), proposal, Person.AUTOMATIC));
        }
        requests.forgetOld();
    }

    @Override
    public void changed(Update update) {
        boolean concerned = update.afterGap()
                || update.changes().stream()
                        .anyMatch(change -> change.id() instanceof StationId || change.id() instanceof ControlZoneId);
        if (concerned && desk.owns(update.station())) {
            holdings.follow(update.station(), update.at());
        }
    }

    @Override
    public String name() {
        return "control";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromPerson(ControlInput.Ask.class), InputRule.fromPerson(ControlInput.Answer.class));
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
        return new State(holdings.all(), requests.all());
    }

    @Override
    public void restore(State state) {
        state.holdings().stream().filter(each -> stillHere(each.object())).forEach(holdings::put);
        state.requests().stream()
                .filter(each -> stillHere(each.proposal().object()))
                .forEach(requests::show);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new State(
                change.byObject(State::holdings, Holding::object),
                change.byObject(State::requests, request -> request.proposal().object())));
    }

    private boolean stillHere(ObjectId object) {
        return desk.owns(object) && desk.line().has(object);
    }
}
