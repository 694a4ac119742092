package dc1520.launcher.bench.load;

import dc1520.launcher.embedded.Loopback;
import dc1520.railway.id.AreaId;
import dc1520.railway.wire.KafkaSettings;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;

/**
 * The baseline for latency: one consumer with the server's settings passes each area's records, unread, to that area's
 * WebSockets. What one poll gives for an area goes as one message. It runs until its process ends.
 */
final class RelayBaseline {
    private final List<List<Channel>> screens = new ArrayList<>();
    private final DisposableServer server;

    RelayBaseline(List<AreaId> areas, KafkaSettings kafka) {
        areas.forEach(area -> screens.add(new CopyOnWriteArrayList<>()));
        server = HttpServer.create()
                .host(Loopback.HOST)
                .port(0)
                .handle((request, response) -> {
                    String area = new QueryStringDecoder(request.uri())
                            .parameters()
                            .getOrDefault("area", List.of())
                            .get(0);
                    List<Channel> channels = screens.get(areas.indexOf(new AreaId(area)));
                    return response.sendWebsocket((in, out) -> {
                        in.withConnection(connection -> channels.add(connection.channel()));
                        return in.receive().then();
                    });
                })
                .bindNow();
        KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(kafka.consumer("dc-bench-relay"));
        consumer.assign(ReportsTopic.partitions(kafka.reportsTopic(), areas.size()));
        new Thread(() -> relay(consumer), "relay").start();
    }

    int port() {
        return server.port();
    }

    private void relay(KafkaConsumer<byte[], byte[]> consumer) {
        while (!server.isDisposed()) {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofSeconds(1));
            for (TopicPartition partition : records.partitions()) {
                ByteArrayOutputStream lines = new ByteArrayOutputStream();
                for (ConsumerRecord<byte[], byte[]> record : records.records(partition)) {
                    lines.writeBytes(record.value());
                    lines.write('\n');
                }
                byte[] message = lines.toByteArray();
                screens.get(partition.partition())
                        .forEach(screen ->
                                screen.writeAndFlush(new TextWebSocketFrame(Unpooled.wrappedBuffer(message))));
            }
        }
    }
}
