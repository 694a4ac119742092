package dc1520.server.link;

import dc1520.railway.id.AreaId;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Topics;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps this server in the Kafka consumer group that shares out the areas. It reads no records: each area has a
 * consumer of its own, so that one area's backlog never delays another.
 */
public final class Membership implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Membership.class);

    private final Set<AreaId> assigned = ConcurrentHashMap.newKeySet();
    private final ConsumerThread thread;
    private final String group;
    private final String instance;
    private final Admin admin;
    private volatile String member = "";

    /**
     * Takes the callback that stops an area when it is taken from this server. The next owner waits until that has
     * returned.
     */
    public Membership(Broker broker, Consumer<AreaId> giveUp) {
        Map<String, Object> properties = broker.settings.serverGroupMember("dc-server-member");
        group = String.valueOf(properties.get("group.id"));
        admin = Admin.create(broker.settings.admin("dc-server-group"));
        instance = String.valueOf(properties.computeIfAbsent(
                "group.instance.id", key -> UUID.randomUUID().toString()));
        KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(properties);
        consumer.subscribe(List.of(broker.settings.reportsTopic()), new ConsumerRebalanceListener() {
            @Override
            public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
                consumer.pause(partitions);
                member = consumer.groupMetadata().memberId();
                assigned.addAll(areas(broker.line, partitions));
            }

            @Override
            public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
                List<AreaId> areas = areas(broker.line, partitions);
                areas.forEach(assigned::remove);
                areas.forEach(giveUp);
            }
        });
        thread = new ConsumerThread("membership", consumer, () -> consumer.poll(Duration.ofSeconds(1)));
    }

    public void join() {
        thread.start();
    }

    public boolean holds(AreaId area) {
        return assigned.contains(area);
    }

    /**
     * Whether the area is this server's, and Kafka still counts this server as a member. It blocks.
     *
     * @throws CannotRun if Kafka does not answer
     */
    public boolean confirms(AreaId area) {
        try {
            return confirmation(area).get();
        } catch (ExecutionException failure) {
            throw new CannotRun("Kafka does not tell who is in group " + group + ": " + failure.getMessage(), failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** The same answer without blocking. */
    public CompletableFuture<Boolean> confirmation(AreaId area) {
        return admin.describeConsumerGroups(List.of(group))
                .all()
                .toCompletionStage()
                .thenApply(groups -> groups.values().stream()
                                .flatMap(described -> described.members().stream())
                                .anyMatch(known -> known.consumerId().equals(member))
                        && holds(area))
                .toCompletableFuture();
    }

    /** This server's name in the group. */
    public String instance() {
        return instance;
    }

    /** Has a server's areas shared out without waiting for its session to end. Should it be alive, it joins again. */
    public void expel(String other) {
        admin.removeMembersFromConsumerGroup(
                        group, new RemoveMembersFromConsumerGroupOptions(List.of(new MemberToRemove(other))))
                .all()
                .whenComplete((done, failure) -> {
                    if (failure == null) {
                        LOG.warn("Server {} has died, and its areas are being shared out", other);
                    }
                });
    }

    /** Gives up every area, and leaves the group so that another server need not wait for a time-out. */
    @Override
    public void close() {
        thread.close();
        admin.close(Duration.ZERO);
    }

    private static List<AreaId> areas(Line line, Collection<TopicPartition> partitions) {
        return partitions.stream()
                .flatMap(partition -> Topics.area(line, partition.partition()).stream())
                .toList();
    }
}
