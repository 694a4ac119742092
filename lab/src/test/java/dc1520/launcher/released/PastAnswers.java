package dc1520.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.embedded.TestServers;
import dc1520.launcher.system.Caller;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Station;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import dc1520.server.DcServer;
import dc1520.server.ServerSettings;
import dc1520.server.access.Account;
import dc1520.server.access.Accounts;
import dc1520.server.backup.BackupFile;
import dc1520.server.backup.Restore;
import dc1520.server.core.Role;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Reel;
import dc1520.server.journal.Replay;
import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import dc1520.server.web.Site;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A release's backup in a database of its own, and what the code that is running says of the day in it. */
final class PastAnswers implements AutoCloseable {
    static final String REPLAYED = "day-replayed.json.xz";
    static final String SERVED = "day-served.json.xz";

    private static final String PASSWORD = "a viewer's password";
    private static final String PERIOD = "from=" + ScriptedDay.START + "&to=" + ScriptedDay.END;

    /** Before the first snapshot, over a kill, over a failed input, and over the change of the line. */
    private static final List<Integer> REEL_MINUTES = List.of(2, 24, 47, 63);

    final Railway line;
    final Database database;
    final KafkaSettings kafka = new KafkaSettings(TestServers.kafka()).withTopicPrefix(TestServers.uniqueName());

    private final DatabaseAddress address = TestServers.newDatabase();
    private DcServer server;

    PastAnswers(Release release) throws IOException {
        line = release.line("day-2");
        try (BackupFile backup = BackupFile.open(release.path(StoredJournal.BACKUP))) {
            Restore.into(address, backup, Restore.Surroundings.RESTORED_TOO);
        }
        database = Database.open(address);
    }

    Replay replay() {
        return new Replay(database, line, new InputLines(line));
    }

    /** Recovery and reels, first from the snapshots and then from the start. It deletes every snapshot but a seam's. */
    ObjectNode replayed() {
        ObjectNode answers = Json.MAPPER.createObjectNode();
        answers.set("from snapshots", replayedOnce());
        database.sql("delete from snapshot where (area, batch) not in (select area, batch from journal_seam)")
                .update();
        answers.set("from the start", replayedOnce());
        return answers;
    }

    /** Starts a server whose clock stands a little after the day, and gives a viewer of it. */
    Caller serve() {
        new Accounts(database).create(new Account("viewer", Role.VIEWER, List.of(), List.of(), true), PASSWORD);
        server = DcServer.start(new ServerSettings(
                line,
                () -> ScriptedDay.END.plusSeconds(60),
                kafka,
                address,
                StationKeys.generate(
                        line.line().stations().stream().map(Station::id).toList()),
                new Site("127.0.0.1", 0, List.of(), false),
                List.of()));
        return Caller.nobody(URI.create("http://127.0.0.1:" + server.port())).as("viewer", PASSWORD);
    }

    /** What a server answers about the day, by each request, and the train events that it publishes. */
    ObjectNode served() {
        long changes = database.sql("select max(id) from call_change")
                .query(Long.class)
                .single();
        Caller viewer = serve();
        // The take-over may change rows of the day, so no answer is taken while it is under way.
        awaitRows("select count(distinct area) = 2 from journal_batch where first_at > '" + ScriptedDay.END + "'");
        List<String> requests = new ArrayList<>(List.of(
                "graph?" + PERIOD,
                "annotations?" + PERIOD,
                "responsible-commands?" + PERIOD,
                "stations/b/register?" + PERIOD,
                "stations/a/trends?object=a&" + PERIOD,
                "journal?limit=1000&kind=COMMAND,RESPONSIBLE,TRAIN,ROUTING,CONTROL,ALARM,SYSTEM,LINK&" + PERIOD,
                "journal?limit=100&station=c&kind=INDICATION&" + PERIOD,
                "commands/00000000-0000-0000-0000-000000000007",
                "line/versions"));
        for (String report : List.of("punctuality", "speed", "dwell", "delays", "responsible", "faults", "executed")) {
            requests.add("reports/" + report + "?late=1&" + PERIOD);
        }
        ObjectNode answers = Json.MAPPER.createObjectNode();
        for (String request : requests) {
            Caller.Answer answer = viewer.get(request);
            if (answer.status() != 200) {
                throw new AssertionError(request + " gave " + answer.text());
            }
            answers.set(request, answer.json());
        }
        return answers.set("train events", trainEvents(changes));
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
        database.close();
    }

    /** By the record's key. The backup holds the day's changes of the graph as not yet published. */
    private JsonNode trainEvents(long lastChange) {
        awaitRows("select not exists (select from call_change where id <= " + lastChange + ")");
        Map<String, JsonNode> events = new TreeMap<>();
        try (KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(kafka.consumer("reader"))) {
            List<TopicPartition> partitions = consumer.partitionsFor(kafka.trainEventsTopic()).stream()
                    .map(each -> new TopicPartition(each.topic(), each.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            consumer.endOffsets(partitions).forEach((partition, end) -> {
                while (consumer.position(partition) < end) {
                    consumer.poll(Duration.ofMillis(100))
                            .forEach(event -> events.put(
                                    new String(event.key(), StandardCharsets.UTF_8),
                                    Json.MAPPER.readTree(event.value())));
                }
            });
        }
        events.values().removeIf(event -> event.get("sequence").longValue() > lastChange);
        return Json.MAPPER.valueToTree(events);
    }

    private void awaitRows(String condition) {
        Caller.eventually(
                () -> assertThat(database.sql(condition).query(Boolean.class).single())
                        .as(condition)
                        .isTrue());
    }

    private ObjectNode replayedOnce() {
        ObjectNode answers = Json.MAPPER.createObjectNode();
        Replay replay = replay();
        for (String name : StoredJournal.AREAS) {
            AreaId area = new AreaId(name);
            answers.set(
                    name + " recovered",
                    byTopic(tree(replay.recover(area).core().views().stream()
                            .map(view -> new Reel.Keyed(view.topic(), view.key(), view))
                            .toList())));
            for (int minute : REEL_MINUTES) {
                Instant from = ScriptedDay.START.plus(Duration.ofMinutes(minute));
                answers.set(name + " reel from " + from, comparable(replay.reel(area, from, from.plusSeconds(240))));
            }
        }
        return answers;
    }

    /** The order of views means nothing, and a view that has gained a field may be shown in more frames. */
    private static JsonNode comparable(Reel reel) {
        ObjectNode all = (ObjectNode) tree(reel);
        all.set("views", byTopic(all.get("views")));
        JsonNode frames = all.get("frames");
        ObjectNode byTime = all.putObject("frames");
        for (JsonNode frame : frames) {
            ObjectNode changes = byTime.putObject(frame.get("at").asString()).set("notes", frame.get("notes"));
            frame.get("views")
                    .forEach(view -> changes.set(
                            view.get("topic").asString() + " " + view.get("key").asString(), view.get("value")));
        }
        return all;
    }

    private static JsonNode byTopic(JsonNode views) {
        ObjectNode topics = Json.MAPPER.createObjectNode();
        views.valueStream()
                .sorted(Comparator.comparing(view -> view.get("key").asString()))
                .forEach(view ->
                        topics.withArrayProperty(view.get("topic").asString()).add(view.get("value")));
        return topics;
    }

    private static JsonNode tree(Object value) {
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(value));
    }
}
