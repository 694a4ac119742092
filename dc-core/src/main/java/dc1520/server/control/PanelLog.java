package dc1520.server.control;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.order.internal.CommandEffects;
import dc1520.railway.order.internal.Effect;
import dc1520.railway.wire.Report;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.core.StateUpgrade;
import dc1520.server.core.View;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.Picture;
import dc1520.server.indication.PictureListener;
import dc1520.server.indication.Update;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Keeps on the screens what was done at the stations' own panels, and whether it took effect. The centre may hear of
 * it only afterwards, so each command is judged by the reports that follow it, in the field's own time.
 */
public final class PanelLog implements AreaCapability<PanelLog.State>, PictureListener {
    /** A shift, and an hour to hand it over. The journal keeps them for good. */
    private static final Duration KEPT = Duration.ofHours(13);

    private static final int MOST = 300;

    /** @param effect since version 2; absent for a preliminary stage, an abort, or what the line point refused */
    public record Entry(Instant at, Report.PanelAction action, Optional<Effect> effect) implements View {
        public Entry(Instant at, Report.PanelAction action) {
            this(at, action, Optional.empty());
        }

        @Override
        public String topic() {
            return "panel";
        }

        @Override
        public String key() {
            return action.command() + "/" + action.stage() + "/" + at;
        }
    }

    /** @param awaited since version 2: the commands still followed, which may be too old to be among the entries */
    public record State(List<Entry> entries, List<Entry> awaited) {
        public State(List<Entry> entries) {
            this(entries, List.of());
        }
    }

    private final Desk desk;
    private final Picture picture;
    private final CommandEffects effects;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> awaited = new ArrayList<>();
    private final List<Consumer<Entry>> listeners = new ArrayList<>();

    public PanelLog(Desk desk, Picture picture) {
        this.desk = desk;
        this.picture = picture;
        this.effects = new CommandEffects(desk.railway(), picture.reported()::of);
        picture.listen(this);
    }

    /** The listener hears of each command once its effect is settled. */
    public void listen(Consumer<Entry> listener) {
        listeners.add(listener);
    }

    @Override
    public void changed(Update update) {
        if (update.afterGap()) {
            judge(update.station(), update.at(), entry -> Effect.UNKNOWN);
        }
    }

    @Override
    public void heard(Report report) {
        judge(
                report.station(),
                report.at(),
                entry -> unbroken(report.station())
                        ? effects.after(
                                Duration.between(entry.at(), report.at()),
                                entry.action().order())
                        : Effect.UNKNOWN);
        if (report.body() instanceof Report.PanelAction action && desk.owns(report.station())) {
            if (action.stage() == Stage.EXECUTIVE
                    && action.outcome() != Report.Outcome.REFUSED
                    && desk.applies(RuleChange.PANEL_COMMANDS_FOLLOWED)) {
                follow(report, action);
            } else {
                add(new Entry(report.at(), action));
            }
        }
    }

    private void follow(Report report, Report.PanelAction action) {
        judge(
                report.station(),
                report.at(),
                entry -> entry.action().order().equals(action.order()) ? Effect.REPEATED : Effect.AWAITED);
        Entry given = new Entry(report.at(), action, Optional.of(Effect.AWAITED));
        add(given);
        awaited.add(given);
        settle(given, unbroken(report.station()) ? effects.atPulse(action.order()) : Effect.UNKNOWN, report.at());
    }

    /** Whether the station's reports up to the last one have all been read, however late. */
    private boolean unbroken(StationId station) {
        return picture.live(station) || picture.linkState(station) == LinkState.CATCHING_UP;
    }

    private void judge(StationId station, Instant at, Function<Entry, Effect> rule) {
        if (!awaited.isEmpty()) {
            List.copyOf(awaited).stream()
                    .filter(entry -> entry.action().order().station().equals(station))
                    .forEach(entry -> settle(entry, rule.apply(entry), at));
        }
    }

    private void settle(Entry entry, Effect effect, Instant at) {
        if (effect == Effect.AWAITED) {
            return;
        }
        Entry settled = new Entry(entry.at(), entry.action(), Optional.of(effect));
        awaited.remove(entry);
        entries.replaceAll(each -> each.equals(entry) ? settled : each);
        if (entries.contains(settled)) {
            desk.show(settled);
        }
        Order order = entry.action().order();
        Phrase text =
                Phrase.of("command.panel-effect", "type", order.type(), "object", order.object(), "effect", effect);
        desk.note(Note.of(at, order.type().responsible() ? Note.Kind.RESPONSIBLE : Note.Kind.COMMAND, text)
                .about(order.station())
                .by(entry.action().author()));
        listeners.forEach(listener -> listener.accept(settled));
    }

    @Override
    public void accept(Input input) {
        while (entries.size() > MOST
                || (!entries.isEmpty() && entries.get(0).at().plus(KEPT).isBefore(desk.now()))) {
            desk.hide(entries.remove(0));
        }
    }

    private void add(Entry entry) {
        entries.add(entry);
        desk.show(entry);
    }

    @Override
    public String name() {
        return "panel-log";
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
    public List<StateUpgrade> upgrades() {
        return List.of(state -> state.putArray("awaited"));
    }

    @Override
    public State save() {
        return new State(List.copyOf(entries), List.copyOf(awaited));
    }

    @Override
    public void restore(State state) {
        state.entries().forEach(this::add);
        awaited.addAll(state.awaited());
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        Function<Entry, ObjectId> object = entry -> entry.action().order().object();
        return Optional.of(new State(change.byObject(State::entries, object), change.byObject(State::awaited, object)));
    }
}
