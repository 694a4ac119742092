package dc1520.launcher.system;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.embedded.TestServers;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.wire.KafkaSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;

/**
 * Three stations on single track, in two areas.
 *
 * <pre>
 * a ────── b ──┊── c
 *      west    ┊  east
 * </pre>
 */
public final class SmallLine {
    /** Train 6301 has arrived by now, and 6303 is on its way from a to b. */
    public static final Instant OPENING =
            OffsetDateTime.parse("2026-03-02T10:00+03:00").toInstant();

    public static final Duration HISTORY = Duration.ofMinutes(35);

    private static final String LINE = """
            format: 1
            name: Small
            timeZone: Europe/Moscow
            areas:
              - {id: west, stations: [a, b]}
              - {id: east, stations: [c]}
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 5, template: passing-loop, tracks: 3}
              - {id: c, km: 10, template: terminus}
            sections:
              - {from: a, to: b, tracks: 1}
              - {from: b, to: c, tracks: 1}
            """;
    private static final String TIMETABLE = """
            train,station,arrival,departure
            6301,a,,09:32
            6301,b,09:38,09:39
            6301,c,09:45,
            6303,a,,09:57
            6303,b,10:03,10:04
            6303,c,10:10,
            """;

    private SmallLine() {}

    public static Railway railway() {
        return LineFolder.read(Map.of("line.yaml", LINE));
    }

    public static Path writeInto(Path parent) {
        try {
            Path folder = Files.createDirectories(parent.resolve("line"));
            Files.writeString(folder.resolve("line.yaml"), LINE);
            Files.writeString(folder.resolve("timetable.csv"), TIMETABLE);
            return folder;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Topics and a database that no other test has. */
    public static Demo.Servers freshServers() {
        return new Demo.Servers(
                new KafkaSettings(TestServers.kafka()).withTopicPrefix(TestServers.uniqueName()),
                TestServers.newDatabase());
    }
}
