package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.demo.Demo;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.StationKeys;
import dc1520.railway.wire.Topics;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Progress;
import dc1520.server.journal.internal.recovery.BatchCopy;
import dc1520.server.link.Arrival;
import dc1520.server.link.Broker;
import dc1520.server.link.Feed;
import dc1520.server.link.internal.BatchCopyWriter;
import dc1520.server.link.internal.ClockReading;
import dc1520.server.store.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A gateway of the first release marks what it has spooled, but does not say when it sent it. */
class FirstReleaseSpoolTest {
    private static final StationId A = new StationId("a");
    private static final AreaId WEST = new AreaId("west");
    private static final int SPOOLED = 700;

    @Test
    @SuppressWarnings("deprecation")
    void itsClockIsReadFromTheFirstReportAfterTheSpool(@TempDir Path folder) throws IOException {
        Railway railway = SmallLine.railway();
        Demo.Servers servers = SmallLine.freshServers();
        Broker broker;
        try (Database database = Database.open(servers.database())) {
            broker = Broker.prepare(servers.kafka(), railway.line(), database);
        }
        try (BatchCopyWriter learnsTheBrokersTime = broker.copyWriter()) {
            learnsTheBrokersTime
                    .write(WEST, 0, List.of(() -> new BatchCopy(1, 1, true, new byte[0])))
                    .join();
        }
        UUID session = UUID.randomUUID();
        try (KafkaProducer<byte[], byte[]> gateway =
                new KafkaProducer<>(servers.kafka().producer("test"))) {
            for (int sequence = 1; sequence <= SPOOLED + 1; sequence++) {
                Instant at = SmallLine.OPENING.plusSeconds(sequence);
                byte[] value = ReportCodec.write(new Report(A, "v1", session, sequence, at, new Report.Heartbeat()));
                ProducerRecord<byte[], byte[]> record =
                        new ProducerRecord<>(servers.kafka().reportsTopic(), 0, Topics.key(A), value);
                if (sequence <= SPOOLED) {
                    record.headers().add(Topics.SPOOLED, new byte[0]);
                }
                gateway.send(record);
            }
        }

        List<Arrival> arrivals = new CopyOnWriteArrayList<>();
        try (Feed feed = new Feed(
                broker,
                WEST,
                new Progress(Map.of(), List.of()),
                new InputLines(railway).mapper(),
                StationKeys.ensure(folder.resolve("keys"), List.of(A)),
                arrivals::add)) {
            feed.start();
            eventually(() -> assertThat(arrivals).isNotEmpty());
        }

        Arrival.FromField first = (Arrival.FromField) arrivals.get(0).content();
        assertThat(first.report().sequence()).isOne();
        assertThat(first.clock().map(ClockReading::shown)).contains(SmallLine.OPENING.plusSeconds(SPOOLED + 1));
    }
}
