package dc1520.launcher.released;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.launcher.embedded.TestServers;
import dc1520.launcher.system.Caller;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import dc1520.server.backup.Backup;
import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a release's folder. {@code record.sh} runs it on the classes of that release, never on later ones. */
final class Recorder {
    private final Path checkout;
    private final Release release;

    private Recorder(Path checkout, Release release) {
        this.checkout = checkout;
        this.release = release;
    }

    /** Takes the release's checkout, the folder to write, and the parts to write if not all. */
    public static void main(String[] arguments) {
        Recorder recorder = new Recorder(Path.of(arguments[0]), new Release(Path.of(arguments[1])));
        List<String> parts = List.of(arguments).subList(2, arguments.length);
        int status = 0;
        try {
            for (String part :
                    parts.isEmpty() ? List.of("java", "lines", "states", "day", "records", "answers", "api") : parts) {
                recorder.record(part);
            }
        } catch (Exception | AssertionError failure) {
            failure.printStackTrace();
            status = 1;
        }
        // The embedded servers stop only at the exit.
        System.exit(status);
    }

    private void record(String part) throws Exception {
        switch (part) {
            case "java" -> JavaSurfaceRecorder.record(checkout, release);
            case "states" -> release.writeRows(StateShapes.FILE, StateShapes.of(release));
            case "lines" -> lines();
            case "day" -> day();
            case "records" -> records();
            case "answers" -> answers();
            case "api" -> api();
            default -> throw new IllegalArgumentException("There is no part called " + part);
        }
    }

    private void lines() throws IOException {
        List<Path> sources = new ArrayList<>(Release.folders(checkout.resolve("examples")));
        sources.add(checkout.resolve("railway/src/main/resources/dc1520/railway/folder/starter"));
        sources.addAll(Release.folders(release.folder().resolveSibling("script")));
        for (Path source : sources) {
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path copy = release.path("lines").resolve(source.getParent().relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        release.write(
                CompiledLines.DATA_VERSIONS, CompiledLines.dataVersions(release).toPrettyString() + "\n");
        release.write(CompiledLines.COMPILED, CompiledLines.compiled(release).toString());
    }

    /** The script gives the same traffic each time. */
    private void records() throws Exception {
        try (Database database = Database.open(TestServers.newDatabase())) {
            ScriptedDay day = new ScriptedDay(release, database);
            new RecordSamples(release, day.server.traffic).write();
            release.write(RecordSamples.FIELD, day.savedField);
        }
    }

    private void answers() throws IOException {
        try (PastAnswers past = new PastAnswers(release)) {
            release.write(PastAnswers.REPLAYED, past.replayed().toString());
        }
        try (PastAnswers past = new PastAnswers(release)) {
            release.write(PastAnswers.SERVED, past.served().toString());
        }
    }

    /** A demo has the instructor's routes too. */
    private void api() throws IOException {
        Path data = Files.createTempDirectory("dc-recorder");
        DemoSettings settings = DemoSettings.of(release.path("lines/day-1"), data.resolve("data"))
                .startingAt(ScriptedDay.START, Duration.ZERO);
        KafkaSettings kafka = new KafkaSettings(TestServers.kafka()).withTopicPrefix(TestServers.uniqueName());
        try (Demo demo = Demo.start(settings, new Demo.Servers(kafka, TestServers.newDatabase()))) {
            ObjectNode document =
                    (ObjectNode) Caller.of(demo, "viewer").get("/v3/api-docs").json();
            release.write(ApiChanges.FILE, document.without("servers").toPrettyString());
        } finally {
            PrivateFiles.deleteTree(data);
        }
    }

    private void day() throws IOException {
        DatabaseAddress address = TestServers.newDatabase();
        try (Database database = Database.open(address)) {
            new ScriptedDay(release, database);
        }
        Backup.take(address, Map.of(), release.path(StoredJournal.BACKUP));
        List<JsonNode> steps = new ArrayList<>();
        for (String area : StoredJournal.AREAS) {
            new StoredJournal(release, area)
                    .playEveryWay()
                    .forEach((run, played) -> played.forEach(step -> steps.add(
                            Json.MAPPER.createObjectNode().put("run", run).setAll((ObjectNode) step))));
        }
        release.writeRows(StoredJournal.PLAYED, steps);
    }
}
