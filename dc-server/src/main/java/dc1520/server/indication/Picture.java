package dc1520.server.indication;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.core.Capability;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The present state of every object that an area watches. A station without a live link is unknown throughout. */
public final class Picture implements Capability<Picture.State>, States {
    public record State(List<Link> links, List<Indication> reported) {}

    private final Desk desk;
    private final Map<StationId, Link> links = new LinkedHashMap<>();
    private final Map<ObjectId, Indication> reported = new LinkedHashMap<>();
    private final List<PictureListener> listeners = new ArrayList<>();

    public Picture(Desk desk) {
        this.desk = desk;
        for (StationId station : desk.watched()) {
            links.put(station, Link.unheard(station));
            objects(station).forEach(id -> reported.put(id, Indication.unknown(id)));
            show(station);
        }
    }

    public void listen(PictureListener listener) {
        listeners.add(listener);
    }

    @Override
    public Indication of(ObjectId id) {
        return live(id.station()) ? lastReported(id) : Indication.unknown(id);
    }

    /** The states as last reported, however long ago. They serve to follow trains, never to show or to command. */
    public States reported() {
        return this::lastReported;
    }

    public boolean live(StationId station) {
        return linkState(station) == LinkState.LIVE;
    }

    public LinkState linkState(StationId station) {
        Link link = links.get(station);
        return link == null ? LinkState.SILENT : link.view().state();
    }

    /** A deadline counted from the last report that the station sent. */
    public Instruction.Deadline deadline(StationId station, Duration within) {
        Link link = link(station);
        return new Instruction.Deadline(link.session(), link.sequence(), within.toMillis());
    }

    /** Whether this report has come before, as some do after an outage. */
    public boolean hasSeen(Report report) {
        return link(report.station()).hasSeen(report);
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Received received
                && links.containsKey(received.report().station())) {
            receive(received.report(), received.backlog());
        } else if (input instanceof Silence silence && links.containsKey(silence.station())) {
            enter(silence.station(), LinkState.SILENT);
        } else if (input instanceof Input.TakeOver) {
            desk.watched().forEach(station -> enter(station, LinkState.SILENT));
        }
    }

    private void receive(Report report, boolean backlog) {
        StationId station = report.station();
        Link link = link(station);
        if (link.hasSeen(report)) {
            return;
        }
        Optional<LinkState> trouble = trouble(link, report);
        links.put(station, link.at(report, trouble.isEmpty()));
        LinkState state = trouble.orElse(backlog ? LinkState.CATCHING_UP : LinkState.LIVE);
        Optional<Update> update = trouble.isEmpty() ? take(report, !link.leadsTo(report)) : Optional.empty();
        enter(station, state);
        update.ifPresent(this::announce);
        if (state == LinkState.GAP && !backlog && report.body() instanceof Report.Heartbeat) {
            desk.send(new Instruction.Poll(station, Optional.empty()));
        }
        listeners.forEach(listener -> listener.heard(report));
    }

    private Optional<LinkState> trouble(Link link, Report report) {
        if (!report.dataVersion().equals(desk.railway().dataVersion(report.station()))) {
            return Optional.of(LinkState.DATA_MISMATCH);
        }
        if (report.body() instanceof Report.FieldLost) {
            return Optional.of(LinkState.FIELD_LOST);
        }
        if (report.body() instanceof Report.FullState || link.leadsTo(report)) {
            return Optional.empty();
        }
        boolean stillLost = link.view().state() == LinkState.FIELD_LOST && report.body() instanceof Report.Receipt;
        return Optional.of(stillLost ? LinkState.FIELD_LOST : LinkState.GAP);
    }

    private Optional<Update> take(Report report, boolean afterGap) {
        if (report.body() instanceof Report.Changes changes) {
            return Optional.of(apply(report, false, changes.indications(), changes.measurements()));
        }
        if (report.body() instanceof Report.FullState full) {
            Map<ObjectId, Indication> all = new LinkedHashMap<>();
            objects(report.station()).forEach(id -> all.put(id, Indication.unknown(id)));
            full.indications().forEach(indication -> all.put(indication.id(), indication));
            return Optional.of(apply(report, afterGap, all.values(), full.measurements()));
        }
        return Optional.empty();
    }

    private Update apply(
            Report report, boolean afterGap, Collection<Indication> indications, List<Measurement> measurements) {
        List<Update.Change> changes = new ArrayList<>();
        for (Indication after : indications) {
            Indication before = reported.get(after.id());
            if (before != null && after.id().station().equals(report.station()) && !before.equals(after)) {
                reported.put(after.id(), after);
                changes.add(new Update.Change(before, after));
            }
        }
        return new Update(report.station(), report.at(), afterGap, changes, measurements);
    }

    private void announce(Update update) {
        for (Update.Change change : update.changes()) {
            desk.show(ObjectView.of(of(change.id())));
            if (desk.owns(update.station()) && (change.before().known() || !update.afterGap())) {
                desk.note(Note.of(update.at(), Note.Kind.INDICATION, describe(change.after()))
                        .about(update.station()));
            }
        }
        listeners.forEach(listener -> listener.changed(update));
    }

    private static Phrase describe(Indication state) {
        String flags = state.flags().stream().map(Flag::name).collect(Collectors.joining(","));
        return Phrase.of(
                "indication", "kind", state.id().kind(), "object", state.id(), "state", state.state(), "flags", flags);
    }

    private void enter(StationId station, LinkState state) {
        if (linkState(station) == state) {
            return;
        }
        links.put(station, link(station).in(state, desk.now()));
        show(station);
        if (desk.owns(station)) {
            desk.note(Note.of(desk.now(), Note.Kind.LINK, Phrase.of("link", "state", state))
                    .about(station));
        }
        listeners.forEach(listener -> listener.linkChanged(station, state));
    }

    private void show(StationId station) {
        desk.show(link(station).view());
        objects(station).forEach(id -> desk.show(ObjectView.of(of(id))));
    }

    private Indication lastReported(ObjectId id) {
        Indication indication = reported.get(id);
        return indication == null ? Indication.unknown(id) : indication;
    }

    private Link link(StationId station) {
        return Objects.requireNonNull(links.get(station), station::name);
    }

    private List<ObjectId> objects(StationId station) {
        return desk.line().station(station).objects();
    }

    @Override
    public String name() {
        return "picture";
    }

    @Override
    public List<Class<? extends Input>> inputs() {
        return List.of(Received.class, Silence.class);
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(
                List.copyOf(links.values()),
                reported.values().stream().filter(Indication::known).toList());
    }

    /** Stations and objects that the line no longer has are left behind. */
    @Override
    public void restore(State state) {
        state.links().forEach(link -> links.replace(link.view().station(), link));
        state.reported().forEach(indication -> reported.replace(indication.id(), indication));
        desk.watched().forEach(this::show);
    }
}
