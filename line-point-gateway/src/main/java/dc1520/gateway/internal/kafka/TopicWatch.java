package dc1520.gateway.internal.kafka;

import dc1520.railway.wire.KafkaSettings;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;

/** Notices that a topic has been deleted and created again, which a Kafka consumer does not tell. It never blocks. */
final class TopicWatch implements AutoCloseable {
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);

    private final KafkaSettings kafka;
    private final String topic;
    private @Nullable Admin admin;
    private CompletableFuture<TopicDescription> look = CompletableFuture.failedFuture(new IllegalStateException());
    private long lookedNanos = System.nanoTime() - BETWEEN_LOOKS.toNanos();
    private @Nullable Uuid id;

    TopicWatch(KafkaSettings kafka, String topic) {
        this.kafka = kafka;
        this.topic = topic;
    }

    /** True once for each new topic of that name. Call it often, since the answer is that of an earlier look. */
    boolean recreated() {
        if (!look.isDone()) {
            return false;
        }
        Uuid former = id;
        if (!look.isCompletedExceptionally()) {
            id = look.join().topicId();
        }
        if (System.nanoTime() - lookedNanos >= BETWEEN_LOOKS.toNanos()) {
            lookedNanos = System.nanoTime();
            if (admin == null) {
                admin = Admin.create(kafka.admin("dc-gateway-topics"));
            }
            look = Objects.requireNonNull(admin.describeTopics(List.of(topic))
                            .topicNameValues()
                            .get(topic))
                    .toCompletionStage()
                    .toCompletableFuture();
        }
        return former != null && !former.equals(id);
    }

    @Override
    public void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
