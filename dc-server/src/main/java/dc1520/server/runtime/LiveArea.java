package dc1520.server.runtime;

import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Topics;
import dc1520.server.alarm.AlarmInput;
import dc1520.server.area.AreaCore;
import dc1520.server.area.AreaSnapshot;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandRecord;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.journal.Batch;
import dc1520.server.journal.Footing;
import dc1520.server.journal.JournalWriter;
import dc1520.server.journal.Progress;
import dc1520.server.journal.Replay;
import dc1520.server.journal.SetAside;
import dc1520.server.journal.Snapshots;
import dc1520.server.journal.Tenure;
import dc1520.server.journal.internal.recovery.RollForwardResult;
import dc1520.server.link.Arrival;
import dc1520.server.link.Outbox;
import dc1520.server.link.internal.BatchCopyReader;
import dc1520.server.outage.Outage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives each input to an area's core, and routes the outputs to the gateways, the screens and the journal. */
final class LiveArea {
    private static final Logger LOG = LoggerFactory.getLogger(LiveArea.class);
    private static final int COMMANDS_REMEMBERED = 1000;
    private static final int LARGEST_BATCH = 2000;

    /** A fault that repeats is reported at most this often. */
    private static final Duration BETWEEN_FAULT_REPORTS = Duration.ofSeconds(10);

    private static final Duration COPIES_AT_CLOSE = Duration.ofSeconds(2);

    final AreaCore core;
    final ReportIntake reports;
    final Screens screens;

    private final AreaId id;
    private final AreaServices services;
    private final JournalWriter journal;
    private final Outbox outbox;
    private final CommitGate gate;
    private final CommitSchedule schedule;
    private final BatchCopier copier;
    private final PendingAnswers answers;
    private final RollForwardResult rolledForward;
    private final String copiesTopicId;
    private final Optional<Input> recoveryAlarm;
    private final Map<String, Long> offsets;
    private final Map<UUID, CommandRecord> commands = Collections.synchronizedMap(new LinkedHashMap<>());
    private final List<Output> unpublished = new ArrayList<>();
    private final RateLimiter failures = new RateLimiter(BETWEEN_FAULT_REPORTS);
    private final RateLimiter alarms = new RateLimiter(BETWEEN_FAULT_REPORTS);
    private Optional<SetAside> unreported = Optional.empty();
    private boolean outage;
    private Batch batch;
    private Instant snapshotDue = Instant.MIN;

    LiveArea(
            AreaServices services,
            Tenure tenure,
            JournalWriter journal,
            long confirmedBeforeLoss,
            Supplier<CompletableFuture<Boolean>> stillInControl) {
        this.services = services;
        this.journal = journal;
        id = tenure.area();
        Footing recovered = new Replay(services.database(), services.railway(), services.lines()).recover(id);
        core = recovered.core();
        int partition = Topics.partition(services.railway().line(), id);
        BatchCopyReader copies = services.broker().copyReader();
        copiesTopicId = copies.topicId().get();
        rolledForward = tenure.rollForward(core, copies, partition, confirmedBeforeLoss);
        copier = new BatchCopier(batches -> services.copies().write(id, partition, batches));
        answers = new PendingAnswers(copier, stillInControl);
        reports = new ReportIntake(
                services.clock(),
                services.railway().line().watchedBy(id).stream()
                        .filter(services.railway().line()::reports)
                        .toList(),
                tenure.inherited());
        screens = new Screens(services.clock(), core.views());
        outbox = new Outbox(services.sender());
        gate = new CommitGate(services.sender()::send, outbox::add);
        schedule = new CommitSchedule(gate, System.nanoTime());
        offsets = new TreeMap<>(tenure.inherited().offsets());
        batch = tenure.firstBatch();
        recovered.troubles().forEach(this::note);
        recoveryAlarm = recovered.alarm();
    }

    /** Ends what the former controller had under way, and sends the hand-overs that it left. */
    void takeOver(Tenure tenure) {
        tenure.inherited().outbox().stream()
                .filter(parcel -> services.railway().line().areas().stream()
                        .anyMatch(area -> area.id().equals(parcel.to())))
                .forEach(outbox::add);
        accept(new Input.TakeOver(tenure.epoch()));
        recoveryAlarm.ifPresent(this::accept);
        accept(new CommandInput.ReceiptsExpected());
        note(Phrase.of("system.take-over", "epoch", tenure.epoch()));
        rolledForward.note().ifPresent(this::note);
        rolledForward.alarm().ifPresent(this::accept);
    }

    /** An input that makes the core fail is journalled like any other, and the area carries on. */
    void accept(Input input) {
        try {
            apply(input);
        } catch (RuntimeException failure) {
            if (failures.tryAcquire(System.nanoTime())) {
                note(Phrase.of("system.input-failed"));
                LOG.error(
                        "Area {} failed on an input of type {}",
                        id,
                        input.getClass().getSimpleName(),
                        failure);
            }
        }
    }

    List<Output> apply(Input input) {
        Instant now = services.clock().now();
        List<Output> outputs = List.of();
        try {
            outputs = core.accept(now, input);
        } catch (RuntimeException failure) {
            outputs = core.outputsOfFailedInput();
            throw failure;
        } finally {
            batch.add(now, input, outputs);
            unpublished.addAll(outputs);
            outputs.forEach(this::route);
        }
        return outputs;
    }

    void handOver(AreaId to, Input input) {
        gate.add(new Progress.Parcel(to, services.lines().mapper().valueToTree(input)));
    }

    void setAside(SetAside record) {
        batch.setAside(record);
        unreported = Optional.of(record);
        if (alarms.tryAcquire(System.nanoTime())) {
            report(record);
        }
    }

    void reached(Arrival arrival) {
        offsets.put(arrival.topicId(), arrival.offset() + 1);
        if (batch.size() >= LARGEST_BATCH) {
            commit();
        }
    }

    /** Sends the new outputs to the screens, and only then serialises them for the journal. */
    void publish() {
        screens.publish(unpublished);
        unpublished.clear();
        batch.pack();
    }

    /** Hands the inputs so far to the journal's thread. Snapshots are large, so none is made while they would pile up. */
    void commit() {
        seal(snapshotIsDue());
    }

    void commitIfDue() {
        if (schedule.regularCommitDue(System.nanoTime()) || snapshotIsDue()) {
            commit();
        }
    }

    /** Commits ahead of the regular time if {@link CommitSchedule} allows it for a waiting command or hand-over. */
    void commitIfAwaited() {
        if (schedule.claimEarlyCommit(batch.size(), System.nanoTime())) {
            seal(false);
        }
    }

    /** Commits the inputs and hand-overs so far. The result tells whether they would outlast the loss of this server. */
    CompletableFuture<PendingAnswers.Outcome> secure() {
        if (batch.size() == 0) {
            accept(new Input.Tick(services.clock().speed()));
        }
        CompletableFuture<PendingAnswers.Outcome> outcome = answers.await(batch.number());
        seal(false);
        return outcome;
    }

    /** Whether a person's input would at present be kept by neither the database nor Kafka. */
    boolean cannotRecord() {
        return outage && copier.failing();
    }

    /** Handles the journal's refusal of any more batches of this tenure. Any thread may call it. */
    void journalEnded() {
        if (journal.stalled()) {
            copier.copyUncommitted();
        }
        answers.end(journal.stalled());
    }

    /** Gives the last batches' copies a moment to reach Kafka before a successor looks for them. */
    void awaitCopies() {
        try {
            copier.awaitSent(COPIES_AT_CLOSE);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether the journal is too far behind for commands. Any thread may ask. */
    boolean outage() {
        return gate.outage();
    }

    /** Does the periodic work, ten times a second. The argument tells whether the area was paused before this beat. */
    void beat(boolean afterPause) {
        if (journal.queuing() && !answers.anyWaiting()) {
            gate.discountQueueing();
        }
        List<UUID> withheld = gate.beat(afterPause);
        if (outage != gate.outage()) {
            outage = !outage;
            accept(new Outage.JournalState(!outage));
        }
        withheld.forEach(command -> accept(new CommandInput.Withheld(command)));
        answers.beat(outage);
        journal.takeRefusal().ifPresent(this::accept);
        unreported.filter(record -> alarms.tryAcquire(System.nanoTime())).ifPresent(this::report);
    }

    /** Makes the last commit, with a snapshot, so that the next controller has nothing to replay. */
    void retire() {
        outbox.close();
        accept(new Input.Tick(services.clock().speed()));
        seal(true);
    }

    /** A command of this tenure, which the journal may not hold yet. Any thread may ask. */
    Optional<CommandRecord> command(UUID commandId) {
        return Optional.ofNullable(commands.get(commandId));
    }

    private boolean snapshotIsDue() {
        return !services.clock().now().isBefore(snapshotDue) && !outage;
    }

    private void seal(boolean withState) {
        if (batch.size() == 0) {
            return;
        }
        schedule.sealed(System.nanoTime());
        Batch full = batch;
        copier.offset().ifPresent(offset -> offsets.put(copiesTopicId, offset));
        batch = full.seal(
                new Progress(new TreeMap<>(offsets), gate.unsent(outbox::unsent), reports.clocks()),
                withState ? snapshot() : Optional.empty());
        boolean inHaste = gate.awaitsSeal() || answers.anyWaiting();
        Runnable release = gate.sealed();
        copier.sealed(full.number(), full::copy);
        full.whenCommitted(() -> {
            release.run();
            copier.committed(full.number());
            answers.committed(full.number());
        });
        if (inHaste) {
            journal.writeInHaste(full);
        } else {
            journal.write(full);
        }
    }

    private Optional<AreaSnapshot> snapshot() {
        // A fast simulator passes the period in seconds, in which few inputs come. It gets one a real minute.
        Duration minute = Duration.ofSeconds(Math.round(60 * services.clock().speed()));
        snapshotDue = services.clock().now().plus(Collections.max(List.of(Snapshots.PERIOD, minute)));
        try {
            return Optional.of(core.snapshotToWrite());
        } catch (RuntimeException failure) {
            LOG.error("Area {} could not make a snapshot, so its recovery will take longer", id, failure);
            return Optional.empty();
        }
    }

    private void route(Output output) {
        if (output instanceof Output.Send send && send.instruction() instanceof Instruction.Command command) {
            gate.add(command);
        } else if (output instanceof Output.Send send) {
            services.sender().send(send.instruction());
        } else if (output instanceof Output.HandOver handOver) {
            handOver(handOver.to(), handOver.input());
        } else if (output instanceof Output.Show show && show.view() instanceof CommandRecord command) {
            commands.put(command.id(), command);
            if (commands.size() > COMMANDS_REMEMBERED) {
                commands.remove(commands.keySet().iterator().next());
            }
        }
    }

    private void report(SetAside record) {
        unreported = Optional.empty();
        LOG.warn("Area {} set aside record {} of {}: {}", id, record.offset(), record.topic(), record.cause());
        note(Phrase.of("system.set-aside", "topic", record.topic(), "offset", record.offset()));
        accept(new AlarmInput.RecordSetAside(record.topic(), record.offset()));
    }

    private void note(Phrase text) {
        batch.note(Note.of(services.clock().now(), Note.Kind.SYSTEM, text));
    }
}
