package dc1520.launcher.released;

import static dc1520.launcher.system.Caller.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Topics;
import dc1520.server.journal.ChainCheck;
import java.util.List;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** A release's database, migrated to today's schema, gives what it gave that release. */
class RestoredDayTest {
    private static final String ADVICE = "What a past day shows must not depend on the version that shows it."
            + " If CoreReplayTest fails too, start there; otherwise the change is in a migration, a query or a report.";

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void recoveryAndReelsAreTheSameFromSnapshotsAndFromTheStart(Release release) throws Exception {
        try (PastAnswers past = new PastAnswers(release)) {
            assertThat(new ChainCheck(past.database).run())
                    .hasSize(2)
                    .allSatisfy(area -> assertThat(area.faults()).isEmpty());
            assertSame(release.json(PastAnswers.REPLAYED), past.replayed());
        }
    }

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void aServerGivesTheSameGraphReportsAndEventsAndTakesTheReleasesHandOvers(Release release) throws Exception {
        try (PastAnswers past = new PastAnswers(release);
                KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(past.kafka.producer("release"))) {
            assertSame(release.json(PastAnswers.SERVED), past.served());

            List<JsonNode> handOvers = release.rows(RecordSamples.HAND_OVERS);
            assertThat(handOvers).isNotEmpty();
            for (JsonNode record : handOvers) {
                producer.send(new ProducerRecord<>(
                        past.kafka.topicPrefix() + ".hand-overs",
                        Topics.partition(
                                past.line.line(), new AreaId(record.get("to").asString())),
                        new byte[0],
                        record.get("value").asString().getBytes(UTF_8)));
            }
            eventually(() -> assertThat(handOvers).allSatisfy(record -> {
                JsonNode sent = Json.MAPPER.readTree(Json.MAPPER
                        .readTree(record.get("value").asString())
                        .get("input")
                        .asString());
                assertThat(inputsAfterTheDay(past))
                        .anyMatch(input ->
                                Additions.otherDifferences("", sent, input).isEmpty());
            }));
        }
    }

    private static List<JsonNode> inputsAfterTheDay(PastAnswers past) {
        return past
                .database
                .sql("select inputs from journal_batch where first_at > ?::timestamptz")
                .param(ScriptedDay.END.toString())
                .query(String.class)
                .list()
                .stream()
                .flatMap(String::lines)
                .map(line -> Json.MAPPER.readTree(line.substring(line.indexOf(' '))))
                .toList();
    }

    private static void assertSame(JsonNode released, JsonNode today) {
        assertThat(Additions.otherDifferences("", released, today).stream().limit(20))
                .as(ADVICE)
                .isEmpty();
    }
}
