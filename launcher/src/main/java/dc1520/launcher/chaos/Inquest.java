package dc1520.launcher.chaos;

import dc1520.field.recording.Recorder;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.SignedInstruction;
import dc1520.railway.wire.StationKeys;
import dc1520.railway.wire.Topics;
import dc1520.railway.wire.UnreadableRecord;
import dc1520.server.core.Note;
import dc1520.server.indication.Received;
import dc1520.server.journal.Archive;
import dc1520.server.journal.ChainCheck;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Replay;
import dc1520.server.store.Database;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Collects a run's evidence from the database, from Kafka and from the field, while all of them still run. */
final class Inquest {
    /** For the last changes to be polled, and the last commands to act or expire. */
    private static final Duration AFTERMATH = Duration.ofSeconds(3);

    private static final Duration CATCHING_UP = Duration.ofSeconds(30);

    private final Railway railway;
    private final Deployment system;
    private final Findings findings;

    Inquest(Railway railway, Deployment system, Findings findings) {
        this.railway = railway;
        this.system = system;
        this.findings = findings;
    }

    Evidence gather(Span span, List<Fault.Injected> faults, Map<UUID, List<Instant>> given) throws IOException {
        Map<AreaId, List<Evidence.Entry>> inputs = new LinkedHashMap<>();
        Map<AreaId, List<Note>> notes = new LinkedHashMap<>();
        try (Database database = Database.open(system.database.address())) {
            Replay replay = new Replay(database, railway, new InputLines(railway));
            Instant end = span.to().plus(AFTERMATH);
            Wait.pass(AFTERMATH);
            for (Area area : railway.line().areas()) {
                // If it never catches up, the audit finds what is missing.
                Wait.until(CATCHING_UP, () -> {
                    List<Evidence.Entry> entries = inputs(replay, area.id());
                    inputs.put(area.id(), entries);
                    return heardSince(end, entries).containsAll(area.stations());
                });
                notes.put(area.id(), notes(new Archive(database), area.id()));
            }
            for (ChainCheck.Result chain : new ChainCheck(database).run()) {
                chain.faults().forEach(fault -> findings.add(Findings.Kind.BROKEN_CHAINS, chain.area() + ": " + fault));
            }
        }
        var field = Recorder.read(system.fieldRecord());
        return new Evidence(railway.line(), span, faults, field, inputs, notes, sent(), given);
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

    private List<Evidence.Sent> sent() throws IOException {
        StationKeys keys = StationKeys.read(system.keys(), List.of());
        KafkaSettings kafka = system.kafka();
        List<TopicPartition> partitions = IntStream.range(0, Topics.partitions(railway.line()))
                .mapToObj(partition -> new TopicPartition(kafka.instructionsTopic(), partition))
                .toList();
        List<Evidence.Sent> sent = new ArrayList<>();
        try (KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(kafka.consumer("dc-chaos"))) {
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, CATCHING_UP);
            long start = System.nanoTime();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                if (System.nanoTime() - start > Wait.PATIENCE.toNanos()) {
                    throw new KafkaException("it does not answer");
                }
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                    StationId station = new StationId(new String(record.key(), StandardCharsets.UTF_8));
                    if (SignedInstruction.read(record.value(), station, keys.of(station))
                                    .instruction()
                            instanceof Instruction.Command command) {
                        sent.add(new Evidence.Sent(
                                system.onRunClock(Instant.ofEpochMilli(record.timestamp())), command));
                    }
                }
            }
        } catch (KafkaException | UnreadableRecord failure) {
            throw new CannotRun("cannot read the commands back from " + kafka + ": " + failure.getMessage(), failure);
        }
        return sent;
    }
}
