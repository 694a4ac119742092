package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.Station;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.area.AreaCore;
import dc1520.server.area.Succession;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.indication.Received;
import dc1520.server.indication.Silence;
import dc1520.server.plan.PlanLoaded;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/** Cores that hear a recorded run over links which a test may break, and the rows that their database would hold. */
final class ReplayedCentre {
    private static final Duration TICK = Duration.ofSeconds(5);
    private static final UUID SESSION = new UUID(1, 1);

    /** One station's gateway. */
    private static final class Link {
        final Map<ObjectId, Indication> field = new LinkedHashMap<>();
        final List<Report> spool = new ArrayList<>();
        List<AreaId> addressees = List.of();
        long sequence;
        boolean unread;
        boolean cut;
    }

    private final Deque<Report> coming;
    private final Map<StationId, Link> links = new LinkedHashMap<>();
    private final Map<AreaId, AreaCore> cores = new LinkedHashMap<>();
    private final Map<String, ExecutedCall> table = new TreeMap<>();
    private final Deque<Output.HandOver> handOvers = new ArrayDeque<>();
    private final Set<StationId> polled = new HashSet<>();
    private final List<Note> notes = new ArrayList<>();
    private Railway railway;
    private Instant now;
    private Instant nextTick;
    private long epoch = 1;

    ReplayedCentre(RecordedRun run) {
        railway = run.railway();
        coming = new ArrayDeque<>(run.reports());
        now = run.start();
        nextTick = now.plus(TICK);
        railway.line().stations().stream().map(Station::id).forEach(id -> links.put(id, new Link()));
        railway.line().areas().forEach(area -> cores.put(area.id(), new AreaCore(railway, area.id())));
        giveAll(new PlanLoaded(run.plan()));
    }

    ReplayedCentre runUntil(Instant end) {
        while (!nextTick.isAfter(end)) {
            reportUntil(nextTick);
            links.keySet().forEach(id -> send(id, polled.remove(id) ? fullState(id) : new Report.Heartbeat()));
            giveAll(new Input.Tick(1));
            nextTick = nextTick.plus(TICK);
        }
        reportUntil(end);
        return this;
    }

    /** The gateway cannot read its field, so what happens from now on is never reported. */
    void loseField(StationId station) {
        send(station, new Report.Heartbeat());
        send(station, new Report.FieldLost("no answer"));
        link(station).unread = true;
    }

    void regainField(StationId station) {
        link(station).unread = false;
        send(station, fullState(station));
    }

    /** The gateway cannot reach the centre, and spools its reports for the areas that watch it now. */
    void cutLink(StationId station) {
        send(station, new Report.Heartbeat());
        link(station).cut = true;
        link(station).addressees = railway.line().watchers(station);
        railway.line().watchers(station).forEach(area -> give(area, new Silence(station)));
    }

    void mendLink(StationId station) {
        Link link = link(station);
        link.cut = false;
        link.spool.forEach(report -> deliver(report, link.addressees, true));
        link.spool.clear();
        send(station, new Report.Heartbeat());
    }

    /** What a server does at its start after a restore, a change of the line, or both. */
    void succeed(Railway after, boolean restored) {
        Succession succession = new Succession(railway, Map.copyOf(cores), after, restored);
        railway = after;
        cores.clear();
        after.line().areas().forEach(area -> cores.put(area.id(), succession.core(area.id())));
        giveAll(new Input.TakeOver(++epoch));
    }

    List<ExecutedCall> rows() {
        return table.values().stream().filter(row -> !row.withdrawn()).toList();
    }

    List<Note> notes() {
        return notes;
    }

    private void reportUntil(Instant end) {
        while (!coming.isEmpty() && !coming.element().at().isAfter(end)) {
            Report report = coming.remove();
            now = report.at();
            Map<ObjectId, Indication> field = link(report.station()).field;
            if (report.body() instanceof Report.FullState full) {
                full.indications().forEach(state -> field.put(state.id(), state));
                send(report.station(), full);
            } else if (report.body() instanceof Report.Changes changes) {
                changes.indications().forEach(state -> field.put(state.id(), state));
                send(report.station(), changes);
            }
        }
        now = end;
    }

    private Report.FullState fullState(StationId station) {
        return new Report.FullState(List.copyOf(link(station).field.values()), List.of());
    }

    private void send(StationId station, Report.Body body) {
        Link link = link(station);
        if (link.unread) {
            return;
        }
        Report report = new Report(station, railway.dataVersion(station), SESSION, ++link.sequence, now, body);
        if (link.cut) {
            link.spool.add(report);
        } else {
            deliver(report, railway.line().watchers(station), false);
        }
    }

    private void deliver(Report report, List<AreaId> addressees, boolean backlog) {
        addressees.stream()
                .filter(railway.line().watchers(report.station())::contains)
                .forEach(area -> give(area, new Received(report, backlog)));
        for (int count = 0; !handOvers.isEmpty(); count++) {
            Output.HandOver word = handOvers.remove();
            assertThat(count).as("hand-overs in answer to one report").isLessThan(60);
            if (cores.containsKey(word.to())) {
                give(word.to(), word.input());
            }
        }
    }

    private void giveAll(Input input) {
        cores.keySet().forEach(area -> give(area, input));
    }

    private void give(AreaId area, Input input) {
        for (Output output : cores.get(area).accept(now, input)) {
            if (output instanceof Output.Show show && show.view() instanceof ExecutedCall row) {
                table.put(row.key(), row);
            } else if (output instanceof Output.HandOver word) {
                handOvers.add(word);
            } else if (output instanceof Output.Send send && send.instruction() instanceof Instruction.Poll poll) {
                polled.add(poll.station());
            } else if (output instanceof Output.Noted noted && noted.note().kind() != Note.Kind.INDICATION) {
                notes.add(noted.note());
            }
        }
    }

    private Link link(StationId station) {
        return links.get(station);
    }
}
