package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.gateway.Decoder;
import dc1520.gateway.Pace;
import dc1520.railway.Railway;
import dc1520.railway.address.MemoryImage;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Indication;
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
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/**
 * Plays real relay changes through the gateway's decoder and the core, which has no timetable, and compares the trains
 * on the screen with the journeys that the recording's publisher reconstructed.
 *
 * <pre>
 *   station and first block, not wired ── S1 TA-1 TA-2 ── S2 TB-1 TB-2 ── … ── S9 TI ── end of the described line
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
              - from: west
                tracks: 2
                aspects: 4
                signals:
                  - {track: I, km: 22, name: S1}
                  - {track: I, km: 23, name: S2}
                  - {track: I, km: 24, name: S3}
                  - {track: I, km: 25, name: S4}
                  - {track: I, km: 26, name: S5}
                  - {track: I, km: 27, name: S6}
                  - {track: I, km: 28, name: S7}
                  - {track: I, km: 29, name: S8}
                  - {track: I, km: 30, name: S9}
                circuits:
                  - {track: I, from: 22, to: 22.5, name: TA-1}
                  - {track: I, from: 22.5, to: 23, name: TA-2}
                  - {track: I, from: 23, to: 23.5, name: TB-1}
                  - {track: I, from: 23.5, to: 24, name: TB-2}
                  - {track: I, from: 24, to: 24.5, name: TC-1}
                  - {track: I, from: 24.5, to: 25, name: TC-2}
                  - {track: I, from: 25, to: 26, name: TD}
                  - {track: I, from: 26, to: 27, name: TE}
                  - {track: I, from: 27, to: 27.5, name: TF-1}
                  - {track: I, from: 27.5, to: 28, name: TF-2}
                  - {track: I, from: 28, to: 28.5, name: TG-1}
                  - {track: I, from: 28.5, to: 29, name: TG-2}
                  - {track: I, from: 29, to: 30, name: TH}
                  - {track: I, from: 30, to: 31, name: TI}
            """;

    private record Raised(String kind, Optional<ObjectId> object, Instant at) {}

    private final BlockRecording recording = new BlockRecording();
    private final Railway railway =
            LineFolder.read(Map.of("line.yaml", LINE, "addresses/west.csv", recording.addressTable()));
    private final AreaCore core =
            new AreaCore(railway, railway.line().areas().get(0).id());

    /** When each train was first shown with its head in each block, whose letter is the second of its circuits' names. */
    private final Map<RunId, Map<Character, Instant>> entries = new HashMap<>();

    private final Set<Raised> alarms = new LinkedHashSet<>();
    private final Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
    private long sequence;

    BlockRecordingTest() throws IOException {}

    @Test
    void everyJourneyKeepsOneIdentityAndAlarmsAreRare() throws IOException {
        play();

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
        System.out.printf(
                "Block recording: %d journeys, %d trains, worst entry %d ms late, aspects %s, alarms %s%n",
                journeys.size(), entries.size(), worst.toMillis(), aspects, alarms);

        assertThat(journeys).hasSize(329);
        assertThat(identities).hasSameSizeAs(journeys.keySet());
        assertThat(aspects)
                .contains(Aspect.RED, Aspect.YELLOW, Aspect.YELLOW_GREEN, Aspect.GREEN)
                .doesNotContain(Aspect.TWO_YELLOWS);
        assertThat(alarms)
                .as("the relay of TA-1 bounces on the first morning")
                .hasSize(3)
                .allMatch(alarm -> alarm.kind().equals("SHUNT_LOST"));
    }

    private Duration error(RunId run, char block, Map<Character, Instant> journey) {
        Instant shown = entries.get(run).getOrDefault(block, Instant.EPOCH);
        return Duration.between(journey.get(block), shown).abs();
    }

    /** The device is read at a gateway's usual pace, with a heartbeat and a tick each second. */
    private void play() {
        Decoder decoder = new Decoder(railway.addresses(STATION));
        MemoryImage image = recording.image();
        Deque<BlockRecording.Change> coming = new ArrayDeque<>(recording.changes());
        Instant start = coming.getFirst().at().truncatedTo(ChronoUnit.SECONDS).minusSeconds(60);
        Instant end = coming.getLast().at().plusSeconds(600);
        report(start, decoder.full(image));
        for (Instant now = start; now.isBefore(end); now = now.plus(Pace.DEFAULT.poll())) {
            while (!coming.isEmpty() && !coming.getFirst().at().isAfter(now)) {
                recording.apply(coming.removeFirst());
            }
            Optional<Report.Changes> changes = decoder.changes(image);
            if (changes.isPresent()) {
                report(now, changes.get());
                changes.get().indications().stream()
                        .filter(Indication.OfSignal.class::isInstance)
                        .forEach(signal -> aspects.add((Aspect) signal.state()));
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
                entries.computeIfAbsent(train.run(), any -> new HashMap<>())
                        .putIfAbsent(train.head().name().charAt(1), now);
            } else if (output instanceof Output.Show show && show.view() instanceof Alarm alarm) {
                alarms.add(new Raised(alarm.kind().name(), alarm.object(), alarm.last()));
            }
        }
    }
}
