package dc1520.server.link;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import dc1520.railway.wire.StationKeys;
import dc1520.railway.wire.Topics;
import dc1520.railway.wire.UnreadableRecord;
import dc1520.server.core.Input;
import dc1520.server.journal.Progress;
import dc1520.server.journal.SetAside;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import tools.jackson.databind.json.JsonMapper;

/** Reads and decodes one area's reports and hand-overs, and checks its instructions, from where its journal left off. */
public final class Feed implements AutoCloseable {
    /**
     * The most records that may wait for the area. The rest stay in Kafka, so that people's inputs never queue behind
     * many.
     */
    private static final int AHEAD = 500;

    /** Records that come together are handed on together, up to so many. */
    private static final int RUN = 100;

    private static final Duration POLL = Duration.ofSeconds(1);
    private static final long LONG_LAG = 1000;
    private static final long LONG_PAUSE = TimeUnit.SECONDS.toNanos(3);
    static final Instant LATEST_PLAUSIBLE = Instant.parse("9000-01-01T00:00:00Z");

    private final Set<StationId> watched;
    private final Function<byte[], Input> handOvers;
    private final Consumer<List<Arrival>> receiver;
    private final Broker broker;
    private final List<TopicPartition> partitions;
    private final TopicPartition reports;
    private final TopicPartition instructions;
    private final Optional<InstructionCheck> check;

    private final ClockReadingExtractor clockReadings;
    private final SpoolLookahead lookahead;
    private final Semaphore room = new Semaphore(AHEAD);
    private final ConsumerThread thread;

    /** The next offset to read, by the id of the topic. */
    private final Map<String, Long> offsets;

    /** The ids that the topics had when the consumer was opened. */
    private Map<String, String> topicIds = Map.of();

    private KafkaConsumer<byte[], byte[]> consumer;

    /** The reports before this offset lay in Kafka while nobody read them. */
    private long backlogEnd;

    /** How many reports lie behind those of the present poll, or less than 0 until that has been asked. */
    private long lag;

    private long readNanos = System.nanoTime();

    /**
     * Checks the signatures of hand-overs, but cannot check those of instructions. So it passes none on: a forged one
     * raises no alarm, and a command that the journal lost is recovered only from its receipt.
     *
     * @deprecated kept only for programs written against release 0.1.0. Use {@link #inRuns}, which takes the stations'
     *     keys.
     */
    @Deprecated
    public Feed(Broker broker, AreaId area, Progress progress, JsonMapper inputs, Consumer<Arrival> receiver) {
        this(broker, area, progress, inputs, Optional.empty(), run -> run.forEach(receiver));
    }

    /**
     * Gives the receiver one record at a time.
     *
     * @deprecated kept only for programs written against release 0.1.0. Use {@link #inRuns}.
     */
    @Deprecated
    public Feed(
            Broker broker,
            AreaId area,
            Progress progress,
            JsonMapper inputs,
            StationKeys keys,
            Consumer<Arrival> receiver) {
        this(
                broker,
                area,
                progress,
                inputs,
                Optional.of(new InstructionCheck(broker.line, keys)),
                run -> run.forEach(receiver));
    }

    /**
     * Makes a feed that passes on the records of one poll in lists, so that the receiver is woken once for all that a
     * gateway sent together.
     */
    public static Feed inRuns(
            Broker broker,
            AreaId area,
            Progress progress,
            JsonMapper inputs,
            StationKeys keys,
            Consumer<List<Arrival>> receiver) {
        return new Feed(broker, area, progress, inputs, Optional.of(new InstructionCheck(broker.line, keys)), receiver);
    }

    private Feed(
            Broker broker,
            AreaId area,
            Progress progress,
            JsonMapper inputs,
            Optional<InstructionCheck> check,
            Consumer<List<Arrival>> receiver) {
        this.check = check;
        handOvers = value -> broker.handOvers.read(inputs, area, value);
        this.receiver = receiver;
        watched = broker.line.watchedBy(area);
        this.broker = broker;
        offsets = new HashMap<>(progress.offsets());
        reports = broker.partition(broker.settings.reportsTopic(), area);
        instructions = broker.partition(broker.settings.instructionsTopic(), area);
        partitions = List.of(reports, instructions, broker.partition(broker.handOversTopic(), area));
        clockReadings = new ClockReadingExtractor(broker.clock);
        lookahead = new SpoolLookahead(broker, reports, progress, clockReadings);
        consumer = open(broker.topicIds(), true);
        thread = new ConsumerThread("feed-" + area, consumer, this::poll);
    }

    public void start() {
        thread.start();
    }

    /** Makes room for one more record. The receiver calls it for each arrival that it has dealt with. */
    public void taken() {
        room.release();
    }

    @Override
    public void close() {
        thread.close();
    }

    /**
     * Opens a consumer at the journal's offsets, or at a partition's end if a restored journal is ahead of Kafka. With
     * no stored offset, instructions from before the first opening are too old to check. A missing topic is left out,
     * so that it holds up no other.
     */
    private KafkaConsumer<byte[], byte[]> open(Map<String, String> ids, boolean firstOpening) {
        List<TopicPartition> present = partitions.stream()
                .filter(partition -> ids.containsKey(partition.topic()))
                .toList();
        KafkaConsumer<byte[], byte[]> opened =
                new KafkaConsumer<>(broker.settings.consumer("dc-server-area-" + reports.partition()));
        try {
            opened.assign(present);
            Map<TopicPartition, Long> ends = opened.endOffsets(present);
            ends.forEach((partition, end) -> {
                long first = firstOpening && partition.equals(instructions) ? end : 0;
                String id = Objects.requireNonNull(ids.get(partition.topic()));
                long start = Math.min(end, offsets.getOrDefault(id, first));
                offsets.put(id, start);
                opened.seek(partition, start);
            });
            backlogEnd = ends.getOrDefault(reports, 0L);
        } catch (RuntimeException failure) {
            opened.close(CloseOptions.timeout(Duration.ZERO));
            throw failure;
        }
        topicIds = ids;
        return opened;
    }

    /**
     * Opens a new consumer when a topic's id has changed. The old one would read the new topic from its old offset, and
     * so skip records.
     */
    private void followTopics() {
        Map<String, String> ids = broker.topicIds();
        if (partitions.stream()
                .map(TopicPartition::topic)
                .anyMatch(topic -> !Objects.equals(ids.get(topic), topicIds.get(topic)))) {
            consumer = open(ids, false);
            thread.replace(consumer);
        }
    }

    private void poll() throws InterruptedException {
        followTopics();
        if (partitions.stream().noneMatch(partition -> topicIds.containsKey(partition.topic()))) {
            Thread.sleep(POLL.toMillis());
            return;
        }
        Iterator<ConsumerRecord<byte[], byte[]>> records = consumer.poll(POLL).iterator();
        lag = -1;
        while (records.hasNext()) {
            while (!room.tryAcquire(RUN, 100, TimeUnit.MILLISECONDS)) {
                if (thread.closed()) {
                    return;
                }
            }
            List<Arrival> run = new ArrayList<>();
            while (records.hasNext() && run.size() < RUN) {
                ConsumerRecord<byte[], byte[]> record = records.next();
                String topicId = topicId(record.topic());
                run.add(new Arrival(topicId, record.offset(), decode(record)));
                offsets.put(topicId, record.offset() + 1);
            }
            room.release(RUN - run.size());
            receiver.accept(run);
        }
    }

    private Arrival.Content decode(ConsumerRecord<byte[], byte[]> record) {
        try {
            if (record.topic().equals(instructions.topic())) {
                return check.isPresent() && check.get().verify(record) instanceof Instruction.Command command
                        ? new Arrival.ForField(Optional.of(command))
                        : new Arrival.ForField();
            }
            return record.topic().equals(reports.topic())
                    ? report(record)
                    : new Arrival.FromArea(handOvers.apply(record.value()));
        } catch (UnreadableRecord | RuntimeException failure) {
            return unreadable(record, String.valueOf(failure.getMessage()));
        }
    }

    private Arrival.Content report(ConsumerRecord<byte[], byte[]> record) throws UnreadableRecord {
        Report report = ReportCodec.read(record.value());
        if (!watched.contains(report.station())) {
            return unreadable(record, "this area does not watch a station " + report.station());
        }
        if (report.at().isBefore(Instant.EPOCH) || report.at().isAfter(LATEST_PLAUSIBLE)) {
            return unreadable(record, "its time is " + report.at());
        }
        boolean layInKafka = layInKafka(record);
        return new Arrival.FromField(
                report,
                layInKafka || record.headers().lastHeader(Topics.SPOOLED) != null,
                lookahead.complete(record, report, clockReadings.of(record, report, layInKafka)));
    }

    /**
     * Whether the record came while this server was not reading, or has many behind it. The gateway's clock is not
     * used, since it may have been set meanwhile.
     */
    private boolean layInKafka(ConsumerRecord<byte[], byte[]> record) {
        if (lag < 0) {
            lag = consumer.currentLag(reports).orElse(0);
        }
        if (System.nanoTime() - readNanos > LONG_PAUSE) {
            backlogEnd = Math.max(backlogEnd, consumer.position(reports) + lag);
        }
        readNanos = System.nanoTime();
        return record.offset() < backlogEnd || lag > LONG_LAG;
    }

    private static Arrival.Content unreadable(ConsumerRecord<byte[], byte[]> record, String cause) {
        return new Arrival.Unreadable(new SetAside(
                record.topic(), record.offset(), cause, Objects.requireNonNullElse(record.value(), new byte[0])));
    }

    private String topicId(String topic) {
        return Objects.requireNonNull(topicIds.get(topic));
    }
}
