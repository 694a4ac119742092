package dc1520.launcher.released;

import dc1520.field.Field;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Received;
import dc1520.server.journal.Batch;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Replay;
import dc1520.server.journal.Resumption;
import dc1520.server.journal.Tenure;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Does a server's work on a simulated field in simulated time, and writes the journal with the product's own code. */
final class ScriptedServer {
    private static final int STEP_MILLIS = 500;
    private static final int STEPS_IN_BATCH = 120;

    private static final class Controlled {
        Tenure tenure;
        AreaCore core;
        Batch batch;
    }

    final Field field;
    /** Every output, and every report that an area was given. */
    final List<Object> traffic = new ArrayList<>();

    private final Database database;
    private final Map<StationId, ScriptedLinePoint> linePoints = new LinkedHashMap<>();
    private final Map<AreaId, Controlled> areas = new LinkedHashMap<>();
    private final Deque<Output.HandOver> handOvers = new ArrayDeque<>();
    private Railway railway;
    private long steps;

    /** It begins as the history before a demo's first start does, with no take-over. */
    ScriptedServer(Database database, Field field) {
        this.database = database;
        this.field = field;
        Railway first = field.railway();
        first.line()
                .stations()
                .forEach(station -> linePoints.put(
                        station.id(),
                        new ScriptedLinePoint(first, station.id(), field.device(station.id()), field.now())));
        claim(first);
    }

    /** Recovers every area from the journal, and takes it over. */
    void start(Railway line) {
        claim(line);
        areas.forEach((id, area) -> {
            give(id, new Input.TakeOver(area.tenure.epoch()));
            area.batch.note(Note.of(
                    field.now(), Note.Kind.SYSTEM, Phrase.of("system.take-over", "epoch", area.tenure.epoch())));
        });
        linePoints.values().forEach(ScriptedLinePoint::beatSoon);
    }

    void stop(boolean withSnapshot) {
        commit(withSnapshot);
        areas.clear();
    }

    ScriptedLinePoint linePoint(String station) {
        return linePoints.get(new StationId(station));
    }

    AreaCore core(AreaId area) {
        return areas.get(area).core;
    }

    void giveAll(Input input) {
        areas.keySet().forEach(area -> give(area, input));
    }

    /** An input on which the core fails is journalled with no outputs, as in live work. */
    void give(AreaId id, Input input) {
        Controlled area = areas.get(id);
        List<Output> outputs = List.of();
        try {
            outputs = area.core.accept(field.now(), input);
        } catch (RuntimeException failure) {
            System.out.println(field.now() + " failed on " + input + ": " + failure);
            area.batch.note(Note.of(field.now(), Note.Kind.SYSTEM, Phrase.of("system.input-failed")));
        }
        area.batch.add(field.now(), input, outputs);
        traffic.addAll(outputs);
        for (Output output : outputs) {
            if (output instanceof Output.Send send) {
                linePoints.get(send.instruction().station()).obey(field.now(), send.instruction());
            } else if (output instanceof Output.HandOver handOver) {
                handOvers.add(handOver);
            } else if (output instanceof Output.Refusal refusal) {
                System.out.println(field.now() + " refused " + input + ": " + refusal.reason());
            }
        }
    }

    void runUntil(Instant end) {
        while (field.now().isBefore(end)) {
            field.advanceTo(field.now().plusMillis(STEP_MILLIS));
            linePoints.values().forEach(linePoint -> linePoint.poll(field.now()));
            if (!areas.isEmpty()) {
                work();
            }
        }
    }

    void commit(boolean withSnapshot) {
        giveAll(new Input.Tick(1));
        areas.values().forEach(area -> {
            Batch full = area.batch;
            area.batch = full.seal(
                    area.tenure.inherited(),
                    withSnapshot ? Optional.of(area.core.snapshotToWrite()) : Optional.empty());
            area.tenure.append(List.of(full));
        });
    }

    private void work() {
        for (ScriptedLinePoint linePoint : linePoints.values()) {
            while (!linePoint.cutOff && !linePoint.spool.isEmpty()) {
                Report report = linePoint.spool.remove(0);
                traffic.add(report);
                boolean backlog = report.at().isBefore(field.now().minusSeconds(3));
                railway.line().watchers(report.station()).forEach(area -> give(area, new Received(report, backlog)));
            }
        }
        while (!handOvers.isEmpty()) {
            Output.HandOver handOver = handOvers.remove();
            give(handOver.to(), handOver.input());
        }
        if (++steps % STEPS_IN_BATCH == 0) {
            commit(false);
        } else if (steps % 2 == 0) {
            giveAll(new Input.Tick(1));
        }
    }

    private void claim(Railway line) {
        railway = line;
        Resumption.prepare(database, line, field.now());
        InputLines lines = new InputLines(line);
        line.line().areas().forEach(each -> {
            Controlled area = new Controlled();
            area.tenure = Tenure.claim(database, lines, each.id());
            area.core = new Replay(database, line, lines).recover(each.id()).core();
            area.batch = area.tenure.firstBatch();
            areas.put(each.id(), area);
        });
    }
}
