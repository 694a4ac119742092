package dc1520.server.publish;

import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import dc1520.server.control.Change;
import dc1520.server.details.internal.TrainDetails;
import dc1520.server.journal.internal.query.TrainDetailsRows;
import dc1520.server.link.Broker;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.store.Database;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.producer.ProducerRecord;

/** The changes of trains' plans and details. They have a topic of their own, since a reader of train events expects only times. */
record TrainChanges(Database database, KafkaSettings kafka, Line line) implements ChangeTable {

    @Override
    public String name() {
        return "train_change";
    }

    @Override
    public void prepare() {
        Broker.ensureTopic(kafka, line, kafka.trainChangesTopic());
    }

    @Override
    public List<Change> oldest(int most) {
        record Stored(long id, String source, Optional<String> before, String after) {}
        return database
                .sql("select id, source, before, after from train_change order by id limit " + most)
                .query((row, index) -> new Stored(
                        row.getLong("id"),
                        row.getString("source"),
                        Optional.ofNullable(row.getString("before")),
                        row.getString("after")))
                .list()
                .stream()
                .map(row -> new Change(
                        row.id(),
                        event(row.id(), row.source(), row.before(), row.after()).stream()
                                .map(this::record)
                                .toList()))
                .toList();
    }

    private Optional<TrainChangeEvent> event(long id, String source, Optional<String> before, String after) {
        if (source.equals("train_details")) {
            Function<String, TrainDetails> read = body -> Json.MAPPER.readValue(body, TrainDetails.class);
            return TrainChangeEvent.of(id, before.map(read), read.apply(after));
        }
        RevisedRun run = Json.MAPPER.readValue(after, RevisedRun.class);
        Map<RunId, String> indexes = new TrainDetailsRows(database).indexes(List.of(run.run()));
        return Optional.of(TrainChangeEvent.of(id, run, Optional.ofNullable(indexes.get(run.run()))));
    }

    /** The key keeps one run's records in order. */
    private ProducerRecord<byte[], byte[]> record(TrainChangeEvent event) {
        return new ProducerRecord<>(
                kafka.trainChangesTopic(),
                event.run().text().getBytes(StandardCharsets.UTF_8),
                Json.MAPPER.writeValueAsBytes(event));
    }
}
