package dc1520.server.publish;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Topics;
import dc1520.server.control.Change;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.journal.internal.query.TrainDetailsRows;
import dc1520.server.store.Database;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.producer.ProducerRecord;

/** The changes of the executed graph, as train events. */
record CallChanges(Database database, String topic, Line line) implements ChangeTable {

    private record Stored(long id, Optional<ExecutedCall> before, ExecutedCall after) {}

    @Override
    public String name() {
        return "call_change";
    }

    @Override
    public List<Change> oldest(int most) {
        List<Stored> rows = database.sql("select id, before, after from call_change order by id limit " + most)
                .query((row, index) -> new Stored(
                        row.getLong("id"),
                        Optional.ofNullable(row.getString("before")).map(CallChanges::read),
                        read(row.getString("after"))))
                .list();
        Map<RunId, String> indexes = new TrainDetailsRows(database)
                .indexes(rows.stream().map(row -> row.after().call().run()).toList());

        return rows.stream()
                .map(row -> new Change(
                        row.id(),
                        TrainEvent.of(
                                        row.id(),
                                        row.before(),
                                        row.after(),
                                        Optional.ofNullable(
                                                indexes.get(row.after().call().run())))
                                .stream()
                                .map(this::record)
                                .toList()))
                .toList();
    }

    /** A station may have been taken out of the line while its events waited. */
    private ProducerRecord<byte[], byte[]> record(TrainEvent event) {
        StationId station = event.station();
        return new ProducerRecord<>(
                topic,
                line.has(station) ? Topics.partition(line, line.station(station).area()) : 0,
                event.id().getBytes(StandardCharsets.UTF_8),
                Json.MAPPER.writeValueAsBytes(event));
    }

    private static ExecutedCall read(String body) {
        return Json.MAPPER.readValue(body, ExecutedCall.class);
    }
}
