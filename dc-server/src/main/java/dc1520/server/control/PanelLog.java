package dc1520.server.control;

import dc1520.railway.wire.Report;
import dc1520.server.core.Capability;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.View;
import dc1520.server.indication.Picture;
import dc1520.server.indication.PictureListener;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Keeps on the screens what was done at the stations' own panels, which the centre may hear of only afterwards. */
public final class PanelLog implements Capability<PanelLog.State>, PictureListener {
    /** A shift, and an hour to hand it over. The journal keeps them for good. */
    private static final Duration KEPT = Duration.ofHours(13);

    private static final int MOST = 300;

    public record Entry(Instant at, Report.PanelAction action) implements View {
        @Override
        public String topic() {
            return "panel";
        }

        @Override
        public String key() {
            return action.command() + "/" + action.stage() + "/" + at;
        }
    }

    public record State(List<Entry> entries) {}

    private final Desk desk;
    private final Deque<Entry> entries = new ArrayDeque<>();

    public PanelLog(Desk desk, Picture picture) {
        this.desk = desk;
        picture.listen(this);
    }

    @Override
    public void heard(Report report) {
        if (report.body() instanceof Report.PanelAction action && desk.owns(report.station())) {
            add(new Entry(report.at(), action));
        }
    }

    @Override
    public void accept(Input input) {
        while (entries.size() > MOST
                || (!entries.isEmpty() && entries.getFirst().at().plus(KEPT).isBefore(desk.now()))) {
            desk.hide(entries.removeFirst());
        }
    }

    private void add(Entry entry) {
        entries.addLast(entry);
        desk.show(entry);
    }

    @Override
    public String name() {
        return "panel-log";
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(List.copyOf(entries));
    }

    @Override
    public void restore(State state) {
        state.entries().forEach(this::add);
    }
}
