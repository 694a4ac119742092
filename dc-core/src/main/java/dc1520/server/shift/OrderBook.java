package dc1520.server.shift;

import dc1520.railway.id.StationId;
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
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The area's numbered orders. One that a station has not acknowledged stays in it until it is cancelled. */
public final class OrderBook implements AreaCapability<OrderBook.State> {
    /** Counted from an order's last signature. The journal keeps it for good. */
    private static final Duration KEPT = Duration.ofHours(24);

    private static final int MOST = 1000;

    public record State(List<DispatcherOrder> orders, LocalDate day, int lastNumber) {}

    private final Desk desk;
    private final Shifts shifts;
    private final Map<UUID, DispatcherOrder> orders = new LinkedHashMap<>();
    private LocalDate day = LocalDate.EPOCH;
    private int lastNumber;

    public OrderBook(Desk desk, Shifts shifts) {
        this.desk = desk;
        this.shifts = shifts;
    }

    public List<DispatcherOrder> orders() {
        return List.copyOf(orders.values());
    }

    public Optional<DispatcherOrder> find(UUID id) {
        return Optional.ofNullable(orders.get(id));
    }

    @Override
    public void accept(Input input) {
        if (input instanceof OrderInput.Give give && !orders.containsKey(give.id())) {
            againstGiving(give).ifPresentOrElse(desk::refuse, () -> give(give));
        } else if (input instanceof OrderInput.Acknowledge acknowledge) {
            acknowledge(acknowledge);
        } else if (input instanceof OrderInput.Cancel cancel) {
            againstDispatcher(cancel.person()).ifPresentOrElse(desk::refuse, () -> cancel(cancel));
        } else if (input instanceof Input.Tick) {
            forgetOld();
        }
    }

    private Optional<Phrase> againstGiving(OrderInput.Give give) {
        return againstDispatcher(give.person())
                .or(() -> Phrase.of("order.empty")
                        .when(give.text().isBlank() || give.stations().isEmpty()))
                .or(() -> Phrase.of("veto.other-area")
                        .when(!give.stations().stream().allMatch(desk::owns)))
                .or(() -> Phrase.of("order.too-many", "most", MOST).when(orders.size() >= MOST));
    }

    private Optional<Phrase> againstDispatcher(Person person) {
        return Phrase.of("veto.role").when(!person.role().dispatches()).or(() -> shifts.against(person));
    }

    private void give(OrderInput.Give give) {
        LocalDate today = LocalDate.ofInstant(desk.now(), desk.line().timeZone());
        lastNumber = today.equals(day) ? lastNumber + 1 : 1;
        day = today;
        List<DispatcherOrder.Copy> copies = give.stations().stream()
                .distinct()
                .map(station -> new DispatcherOrder.Copy(station, Optional.empty()))
                .toList();
        DispatcherOrder order =
                new DispatcherOrder(give.id(), lastNumber, sign(give.person()), give.text(), copies, Optional.empty());
        put(order);
        copies.forEach(copy -> note(copy.station(), give.person(), order.wording()));
    }

    private void acknowledge(OrderInput.Acknowledge step) {
        Optional<DispatcherOrder> order =
                find(step.id()).filter(each -> each.awaited().contains(step.station()));
        if (step.person().role() != Role.DUTY) {
            desk.refuse(Phrase.of("control.duty-only"));
        } else if (order.isEmpty()) {
            desk.refuse(Phrase.of("order.not-awaited"));
        } else {
            put(order.get().acknowledged(step.station(), sign(step.person())));
            note(
                    step.station(),
                    step.person(),
                    Phrase.of("order.acknowledged", "number", order.get().number()));
        }
    }

    /** A station that has acknowledged an order may be acting on it, so only a new order can undo that. */
    private void cancel(OrderInput.Cancel step) {
        Optional<DispatcherOrder> order =
                find(step.id()).filter(each -> !each.awaited().isEmpty());
        if (order.isEmpty()) {
            desk.refuse(Phrase.of("order.not-awaited"));
            return;
        }
        Phrase text = Phrase.of("order.cancelled", "number", order.get().number());
        order.get().awaited().forEach(station -> note(station, step.person(), text));
        put(order.get().cancel(sign(step.person())));
    }

    private void forgetOld() {
        Instant limit = desk.now().minus(KEPT);
        List<DispatcherOrder> old = orders.values().stream()
                .takeWhile(order -> order.given().at().isBefore(limit))
                .filter(order -> order.awaited().isEmpty() && order.lastSigned().isBefore(limit))
                .toList();
        for (DispatcherOrder order : old) {
            orders.remove(order.id());
            desk.hide(order);
        }
    }

    private DispatcherOrder.Signature sign(Person person) {
        return new DispatcherOrder.Signature(person.login(), desk.now());
    }

    private void note(StationId station, Person person, Phrase text) {
        desk.note(Note.of(desk.now(), Note.Kind.CONTROL, text).about(station).by(person.login()));
    }

    private void put(DispatcherOrder order) {
        orders.put(order.id(), order);
        desk.show(order);
    }

    @Override
    public String name() {
        return "order-book";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromPerson(OrderInput.Give.class),
                InputRule.fromPerson(OrderInput.Acknowledge.class),
                InputRule.fromPerson(OrderInput.Cancel.class));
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
        return new State(orders(), day, lastNumber);
    }

    @Override
    public void restore(State state) {
        state.orders().forEach(this::put);
        day = state.day();
        lastNumber = state.lastNumber();
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new State(
                change.byObjects(State::orders, order -> order.copies().stream().map(DispatcherOrder.Copy::station)),
                change.nearest().day(),
                change.nearest().lastNumber()));
    }
}
