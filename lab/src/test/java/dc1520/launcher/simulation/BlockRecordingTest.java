package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.BlockRecording.BLOCKS;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.gateway.Decoder;
import dc1520.gateway.Pace;
import dc1520.railway.Railway;
import dc1520.railway.address.MemoryImage;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Report;
import dc1520.server.alarm.Alarm;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.indication.Received;
import dc1520.server.train.Train;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Plays real relay changes through the gateway's decoder and the core, which has no timetable, and compares the trains
 * on the screen with the journeys that the recording's publisher reconstructed.
 *
 * <pre>
 *   station and first block, not reported ── S1 A ── S2 B ── … ── S9 I ── end of the described line
 * </pre>
 */
class BlockRecordingTest {
    private static final StationId STATION = new StationId("west");
    private static final Duration TOLERANCE = Duration.ofSeconds(1);
    private static final String LINE = """
            format: 1
            name: Block recording
            timeZone: UTC
            stations:
              - {id: west, km: 20, template: terminus}
            sections:
              - {from: west, tracks: 2, blocks: 10}
            """;

    private record Raised(String kind, Optional<ObjectId> object, Instant at) {}

    private final List<SectionId> blocks = new ArrayList<>();
    private final List<SignalId> signals = new ArrayList<>();
    private final Railway railway = LineFolder.read(Map.of("line.yaml", LINE, "addresses/west.csv", addressTable()));
    private final AreaCore core =
            new AreaCore(railway, railway.line().areas().get(0).id());

    /** When each train was first shown with its head in each block. */
    private final Map<RunId, Map<SectionId, Instant>> entries = new HashMap<>();

    private final Set<Raised> alarms = new LinkedHashSet<>();
    private long sequence;

    @Test
    void everyJourneyKeepsOneIdentityAndAlarmsAreRare() throws IOException {
        BlockRecording recording = new BlockRecording();
        play(recording);

        Map<String, Map<Character, Instant>> journeys = recording.journeys();
        Set<RunId> identities = new HashSet<>();
        Duration worst = Duration.ZERO;
        for (Map.Entry<String, Map<Character, Instant>> journey : journeys.entrySet()) {
            RunId run = entries.keySet().stream()
                    .min(Comparator.comparing(any -> error(any, 'C', journey.getValue())))
                    .orElseThrow();
            identities.add(run);
            for (char block = 'C'; block <= 'H'; block++) {
                Duration error = error(run, block, journey.getValue());
                assertThat(error)
                        .as("journey %s as %s into block %s", journey.getKey(), run, block)
                        .isLessThanOrEqualTo(TOLERANCE);
                worst = error.compareTo(worst) > 0 ? error : worst;
            }
        }
        Set<Optional<ObjectId>> blockA = Set.of(Optional.of(blocks.get(0)), Optional.of(signals.get(0)));
        List<Raised> outsideA = alarms.stream()
                .filter(alarm -> !blockA.contains(alarm.object()))
                .toList();
        System.out.printf(
                "Block recording: %d journeys, %d trains, worst entry %d ms late, %d alarms in block A, outside it %s%n",
                journeys.size(), entries.size(), worst.toMillis(), alarms.size() - outsideA.size(), outsideA);

        assertThat(journeys).hasSize(329);
        assertThat(identities).hasSameSizeAs(journeys.keySet());
        assertThat(outsideA.stream()
                        .collect(Collectors.groupingBy(alarm -> LocalDate.ofInstant(alarm.at(), ZoneOffset.UTC))))
                .allSatisfy((day, ofDay) -> assertThat(ofDay).hasSizeLessThanOrEqualTo(1));
    }

    private Duration error(RunId run, char block, Map<Character, Instant> journey) {
        Instant shown = entries.get(run).getOrDefault(blocks.get(BLOCKS.indexOf(block)), Instant.EPOCH);
        return Duration.between(journey.get(block), shown).abs();
    }

    /** The device is read at a gateway's usual pace, with a heartbeat and a tick each second. */
    private void play(BlockRecording recording) {
        Decoder decoder = new Decoder(railway.addresses(STATION));
        MemoryImage image = new MemoryImage();
        Deque<BlockRecording.Change> coming = new ArrayDeque<>(recording.changes());
        Instant start = coming.getFirst().at().truncatedTo(ChronoUnit.SECONDS).minusSeconds(60);
        Instant end = coming.getLast().at().plusSeconds(600);
        recording.writeInto(image);
        report(start, decoder.full(image));
        for (Instant now = start; now.isBefore(end); now = now.plus(Pace.DEFAULT.poll())) {
            while (!coming.isEmpty() && !coming.getFirst().at().isAfter(now)) {
                recording.apply(coming.removeFirst());
                recording.writeInto(image);
            }
            Optional<Report.Changes> changes = decoder.changes(image);
            if (changes.isPresent()) {
                report(now, changes.get());
            }
            if (now.getNano() == 0) {
                report(now, new Report.Heartbeat());
                give(now, new Input.Tick(1));
            }
        }
    }

    private void report(Instant now, Report.Body body) {
        Report report = new Report(STATION, railway.dataVersion(STATION), new UUID(1, 1), ++sequence, now, body);
        give(now, new Received(report, false));
    }

    private void give(Instant now, Input input) {
        for (Output output : core.accept(now, input)) {
            if (output instanceof Output.Show show && show.view() instanceof Train train) {
                entries.computeIfAbsent(train.run(), any -> new HashMap<>()).putIfAbsent(train.head(), now);
            } else if (output instanceof Output.Show show && show.view() instanceof Alarm alarm) {
                alarms.add(new Raised(alarm.kind().name(), alarm.object(), alarm.last()));
            }
        }
    }

    /** Maps the odd track's blocks, all but the first, and their signals. */
    private String addressTable() {
        Line line = LineFolder.read(Map.of("line.yaml", LINE)).line();
        StringBuilder table = new StringBuilder("object,function,space,address\n");
        for (SectionId block : line.lineTracks().get(0).blocks().subList(1, 1 + BLOCKS.length())) {
            SignalId signal = line.station(STATION).signals().stream()
                    .filter(any -> any.beyond().section().equals(block))
                    .findFirst()
                    .orElseThrow()
                    .id();
            for (String contact : BlockRecording.CONTACTS) {
                table.append("%s,%s,discrete_input,%d\n"
                        .formatted(
                                (contact.equals("clear") ? block : signal).name(),
                                contact,
                                BlockRecording.address(blocks.size(), contact)));
            }
            blocks.add(block);
            signals.add(signal);
        }
        return table.toString();
    }
}
