package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.field.recording.Recorder;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.plan.ActualCall;
import dc1520.server.core.Note;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.indication.Received;
import dc1520.server.journal.Archive;
import dc1520.server.journal.ChainCheck;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Replay;
import dc1520.server.store.Database;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects a run's evidence from the database, from Kafka, from the API and from the field, while all of them still run. */
final class EvidenceCollector {
    /** For the last changes to be polled, and the last commands to act or expire. */
    private static final Duration AFTERMATH = Duration.ofSeconds(3);

    private static final Duration CATCHING_UP = Duration.ofSeconds(30);

    private final Railway railway;
    private final Deployment system;
    private final ApiClient client;
    private final CommandTopic topic;
    private final Findings findings;

    EvidenceCollector(Railway railway, Deployment system, ApiClient client, CommandTopic topic, Findings findings) {
        this.railway = railway;
        this.system = system;
        this.client = client;
        this.topic = topic;
        this.findings = findings;
    }

    /** A system that has not recovered is asked nothing through its API. */
    Evidence gather(TimeSpan span, List<Evidence.Round> rounds) throws IOException {
        Map<AreaId, List<Evidence.Entry>> inputs = new LinkedHashMap<>();
        Map<AreaId, List<Note>> notes = new LinkedHashMap<>();
        List<ActualCall> charted;
        try (Database database = Database.open(system.database.address())) {
            Replay replay = new Replay(database, railway, new InputLines(railway));
            Instant end = span.to().plus(AFTERMATH);
            Wait.pass(AFTERMATH);
            for (Area area : railway.line().areas()) {
                // If it never catches up, the audit finds what is missing.
                Wait.until(CATCHING_UP, () -> {
                    List<Evidence.Entry> entries = inputs(replay, area.id());
                    inputs.put(area.id(), entries);
                    return heardSince(end, entries)
                            .containsAll(area.stations().stream()
                                    .filter(railway.line()::reports)
                                    .toList());
                });
                notes.put(area.id(), notes(new Archive(database), area.id()));
            }
            checkChains(database, findings);
            charted = new Archive(database)
                    .calls(system.opening, end.plus(Duration.ofDays(1))).stream()
                            .filter(call -> !call.estimated() && !call.typed())
                            .map(ExecutedCall::call)
                            .toList();
        }
        List<FieldEvent> field = Recorder.read(system.fieldRecord());
        List<Evidence.Sent> sent = topic.read();
        Map<UUID, ApiExchange.Answer> commands = Map.of();
        if (findings.of(Findings.Kind.FAILED_RECOVERIES).isEmpty()) {
            commands = commands(sent);
            liftEveryLock();
        }
        return new Evidence(
                railway.line(), span, rounds, field, inputs, notes, charted, sent, client.exchanges(), commands);
    }

    /** Those of the simulated lead-in are left out. */
    private List<Evidence.Entry> inputs(Replay replay, AreaId area) {
        List<Evidence.Entry> entries = new ArrayList<>();
        replay.inputs(area, (at, input) -> {
            if (at.isAfter(system.opening)) {
                entries.add(new Evidence.Entry(at, input));
            }
        });
        return entries;
    }

    private static Set<StationId> heardSince(Instant time, List<Evidence.Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.at().isAfter(time)
                                && entry.input() instanceof Received received
                                && received.report().at().isAfter(time)
                        ? Stream.of(received.report().station())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** All of them, since a skewed clock may date a note back into the lead-in. */
    private static List<Note> notes(Archive archive, AreaId area) {
        Archive.Filter all = new Archive.Filter(
                Optional.of(area.name()),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Integer.MAX_VALUE);
        return archive.notes(all).stream().map(Archive.Entry::note).toList();
    }

    /** The answer tells whether the lock still stood, so a lift that was lost shows too. */
    private void liftEveryLock() {
        for (ApiExchange placing : client.exchanges()) {
            ApiExchange.Request lock = placing.request();
            if (lock.act() == ApiExchange.Act.LOCK) {
                client.ask(0, ApiExchange.Request.of(ApiExchange.Act.LIFT, lock.id(), lock.login(), lock.object()))
                        .join();
            }
        }
    }

    private Map<UUID, ApiExchange.Answer> commands(List<Evidence.Sent> sent) {
        Stream<UUID> accepted = client.exchanges().stream()
                .filter(exchange -> exchange.request().act() == ApiExchange.Act.COMMAND
                        && exchange.answer().accepted())
                .map(exchange -> exchange.request().id());
        return Stream.concat(sent.stream().map(each -> each.command().id()), accepted)
                .distinct()
                .collect(Collectors.toMap(id -> id, id -> client.command(id.hashCode() & 1, id)));
    }

    static void checkChains(Database database, Findings findings) {
        for (ChainCheck.Result chain : new ChainCheck(database).run()) {
            chain.faults().forEach(fault -> findings.add(Findings.Kind.BROKEN_CHAINS, chain.area() + ": " + fault));
        }
    }
}
