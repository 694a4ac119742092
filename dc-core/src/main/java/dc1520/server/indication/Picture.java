package dc1520.server.indication;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.wire.Instruction;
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
import dc1520.server.core.internal.RuleChange;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;

/** The present state of every object that an area watches. A station without a live link is unknown throughout. */
public final class Picture implements AreaCapability<Picture.State>, States {
    /** @param earlier since version 2: how far each station's earlier sessions had got */
    public record State(List<Link> links, List<Indication> reported, List<Link> earlier) {
        public State(List<Link> links, List<Indication> reported) {
            this(links, reported, List.of());
        }
    }

    /** A gateway that cannot delete from its spool sends the same old reports at every start. */
    private static final int EARLIER_SESSIONS = 16;

    /** A watched station: its link, and its objects in the order of its plan. */
    private static final class Watch {
        final List<Reported> objects = new ArrayList<>();
        final List<Link> earlier = new ArrayList<>();
        Link link;
        boolean live;

        Watch(Link link) {
            this.link = link;
        }

        void set(Link next) {
            link = next;
            live = next.view().state() == LinkState.LIVE;
        }
    }

    /** What an object last reported. It keeps the line's own id, which every later look-up finds the quickest. */
    private static final class Reported {
        final Watch watch;
        final ObjectId id;
        Indication last;

        Reported(Watch watch, ObjectId id) {
            this.watch = watch;
            this.id = id;
            last = Indication.unknown(id);
        }

        void set(Indication next) {
            last = Indication.of(id, next.state(), next.flags());
        }

        Indication shown() {
            return watch.live ? last : Indication.unknown(id);
        }
    }

    private final Desk desk;
    private final Map<StationId, Watch> watches = new LinkedHashMap<>();
    private final Map<ObjectId, Reported> objects = new HashMap<>();
    private final List<PictureListener> listeners = new ArrayList<>();

    public Picture(Desk desk) {
        this.desk = desk;
        for (StationId station : desk.watched()) {
            Link unheard = Link.unheard(station);
            Watch watch = new Watch(
                    desk.line().station(station).equipped()
                            ? unheard
                            : unheard.in(LinkState.UNEQUIPPED, Instant.EPOCH));
            watches.put(station, watch);
            desk.line().station(station).objects().forEach(id -> watch.objects.add(new Reported(watch, id)));
            watch.objects.forEach(object -> objects.put(object.id, object));
            show(watch);
        }
    }

    public void listen(PictureListener listener) {
        listeners.add(listener);
    }

    @Override
    public Indication of(ObjectId id) {
        Reported object = objects.get(id);
        return object == null ? Indication.unknown(id) : object.shown();
    }

    /** The states as last reported, however long ago. They serve to follow trains, never to show or to command. */
    public States reported() {
        return this::lastReported;
    }

    public boolean live(StationId station) {
        Watch watch = watches.get(station);
        return watch != null && watch.live;
    }

    public LinkState linkState(StationId station) {
        Watch watch = watches.get(station);
        return watch == null ? LinkState.SILENT : watch.link.view().state();
    }

    /** A deadline counted from the last report that the station sent. */
    public Instruction.Deadline deadline(StationId station, Duration within) {
        Link link = watch(station).link;
        return new Instruction.Deadline(link.session(), link.sequence(), within.toMillis());
    }

    /** Whether this report has come before, as some do after an outage. */
    public boolean hasSeen(Report report) {
        Watch watch = watch(report.station());
        return watch.link.session().equals(report.session())
                ? watch.link.hasSeen(report)
                : watch.earlier.stream().anyMatch(link -> link.hasSeen(report));
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Received received && expected(received.report().station())) {
            receive(received.report(), received.backlog());
        } else if (input instanceof Silence silence && expected(silence.station())) {
            enter(watch(silence.station()), LinkState.SILENT);
        } else if (input instanceof Input.TakeOver) {
            watches.keySet().stream()
                    .filter(this::expected)
                    .forEach(station -> enter(watch(station), LinkState.SILENT));
        }
    }

    /** Whether the area watches a station, and it has a line point to hear from. */
    private boolean expected(StationId station) {
        Watch watch = watches.get(station);
        return watch != null && watch.link.view().state() != LinkState.UNEQUIPPED;
    }

    private void receive(Report report, boolean backlog) {
        Watch watch = watch(report.station());
        Link link = watch.link;
        if (hasSeen(report)) {
            return;
        }
        if (!link.session().equals(report.session())
                && link.sequence() > 0
                && desk.applies(RuleChange.EARLIER_SESSIONS_REMEMBERED)) {
            watch.earlier.add(link);
            if (watch.earlier.size() > EARLIER_SESSIONS) {
                watch.earlier.remove(0);
            }
        }
        Optional<LinkState> trouble = trouble(link, report);
        watch.set(link.at(report, trouble.isEmpty()));
        LinkState state = trouble.orElse(backlog ? LinkState.CATCHING_UP : LinkState.LIVE);
        Optional<Update> update = trouble.isEmpty() ? take(watch, report, !link.leadsTo(report)) : Optional.empty();
        enter(watch, state);
        update.ifPresent(this::announce);
        if (state == LinkState.GAP && !backlog && report.body() instanceof Report.Heartbeat) {
            desk.send(new Instruction.Poll(report.station(), Optional.empty()));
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

    private Optional<Update> take(Watch watch, Report report, boolean afterGap) {
        if (report.body() instanceof Report.Changes changes) {
            return Optional.of(apply(watch, report, false, changes.indications(), changes.measurements()));
        }
        if (report.body() instanceof Report.FullState full) {
            Map<ObjectId, Indication> all = new LinkedHashMap<>();
            watch.objects.forEach(object -> all.put(object.id, Indication.unknown(object.id)));
            full.indications().forEach(indication -> all.put(indication.id(), indication));
            return Optional.of(apply(watch, report, afterGap, all.values(), full.measurements()));
        }
        return Optional.empty();
    }

    private Update apply(
            Watch watch,
            Report report,
            boolean afterGap,
            Collection<Indication> indications,
            List<Measurement> measurements) {
        List<Update.Change> changes = new ArrayList<>();
        for (Indication after : indications) {
            Reported object = objects.get(after.id());
            if (object != null && object.watch == watch && !alike(object.last, after)) {
                Indication before = object.last;
                object.set(after);
                changes.add(new Update.Change(before, object.last));
            }
        }
        return new Update(watch.link.view().station(), report.at(), afterGap, changes, measurements);
    }

    private static boolean alike(Indication one, Indication other) {
        return one.state() == other.state() && one.flags().equals(other.flags());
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
        StringJoiner flags = new StringJoiner(",");
        state.flags().forEach(flag -> flags.add(flag.name()));
        return Phrase.of(
                "indication", "kind", state.id().kind(), "object", state.id(), "state", state.state(), "flags", flags);
    }

    private void enter(Watch watch, LinkState state) {
        if (watch.link.view().state() == state) {
            return;
        }
        StationId station = watch.link.view().station();
        watch.set(watch.link.in(state, desk.now()));
        show(watch);
        if (desk.owns(station)) {
            desk.note(Note.of(desk.now(), Note.Kind.LINK, Phrase.of("link", "state", state))
                    .about(station));
        }
        listeners.forEach(listener -> listener.linkChanged(station, state));
    }

    private void show(Watch watch) {
        desk.show(watch.link.view());
        watch.objects.forEach(object -> desk.show(ObjectView.of(object.shown())));
    }

    private Indication lastReported(ObjectId id) {
        Reported object = objects.get(id);
        return object == null ? Indication.unknown(id) : object.last;
    }

    private Watch watch(StationId station) {
        return Objects.requireNonNull(watches.get(station), station::name);
    }

    @Override
    public String name() {
        return "picture";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromSystem(Received.class), InputRule.fromSystem(Silence.class));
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
        return List.of(state -> state.putArray("earlier"));
    }

    @Override
    public State save() {
        return new State(
                watches.values().stream().map(watch -> watch.link).toList(),
                watches.values().stream()
                        .flatMap(watch -> watch.objects.stream())
                        .map(object -> object.last)
                        .filter(Indication::known)
                        .toList(),
                watches.values().stream()
                        .flatMap(watch -> watch.earlier.stream())
                        .toList());
    }

    /** Stations and objects that the line no longer has are left behind. */
    @Override
    public void restore(State state) {
        state.links().stream()
                .filter(link -> expected(link.view().station()) && link.view().state() != LinkState.UNEQUIPPED)
                .forEach(link -> watch(link.view().station()).set(link));
        state.earlier().stream()
                .filter(link -> watches.containsKey(link.view().station()))
                .forEach(link -> watch(link.view().station()).earlier.add(link));
        state.reported()
                .forEach(last -> Optional.ofNullable(objects.get(last.id()))
                        .filter(object -> desk.line().reports(object.id))
                        .ifPresent(object -> object.set(last)));
        watches.values().forEach(this::show);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(PictureTransfer.of(change));
    }
}
