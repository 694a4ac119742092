package dc1520.server.runtime;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.wire.Instruction;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.core.Input;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.Received;
import dc1520.server.indication.Silence;
import dc1520.server.journal.JournalWriter;
import dc1520.server.journal.Tenure;
import dc1520.server.link.Arrival;
import dc1520.server.link.Feed;
import dc1520.server.link.Membership;
import dc1520.server.plan.PlanLoaded;
import dc1520.server.runtime.internal.NotRecorded;
import dc1520.server.runtime.internal.RequestStart;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the only thread that changes an area, from this server's take-over until it gives the area up. The thread blocks
 * only on its queue of work, and does the periodic work in a beat every tenth of a second.
 */
final class AreaLoop implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AreaLoop.class);
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
    private static final long BEAT = SECOND / 10;
    /** How long another thread waits for this one to begin a task, or to end. */
    private static final long THREAD_TIMEOUT = 3 * SECOND;

    /** How long after a take-over the picture counts as live although some station has not been heard. */
    private static final long SETTLING = 10 * SECOND;

    private static final long BETWEEN_PRESENCES = 5 * SECOND;

    /** A person has an answer within 5 s of asking. This leaves time for its way back. */
    private static final long ANSWER_TIMEOUT = 41 * BEAT;

    private static final int WORK_AT_ONCE = 10;

    final AreaId id;
    final LiveArea area;
    final JournalWriter journal;

    private final AreaServices services;
    private final Membership group;
    private final Tenure tenure;
    private final AreaReader reader;
    private final Feed feed;
    private final Thread thread;
    private final BlockingQueue<Runnable> work = new LinkedBlockingQueue<>();
    private final long startedNanos = System.nanoTime();
    private long beatNanos = startedNanos - BEAT;
    private long secondNanos = startedNanos - SECOND;
    private long tickNanos = startedNanos - SECOND;
    private long presenceNanos = startedNanos - BETWEEN_PRESENCES;
    private volatile boolean ended;
    private volatile boolean settled;
    private volatile int liveStations;

    /**
     * Claims the area and recovers it, which blocks.
     *
     * @param confirmedBeforeLoss the last batch that this server committed before the database lost commits, or 0
     */
    AreaLoop(AreaServices services, AreaId id, Membership group, long confirmedBeforeLoss) {
        this.group = group;
        this.services = services;
        this.id = id;
        tenure = Tenure.claim(services.database(), services.lines(), id);
        journal = new JournalWriter(tenure, services.writers(), this::journalEnded);
        area = new LiveArea(services, tenure, journal, confirmedBeforeLoss, this::stillInControl);
        reader = area.core.reader();
        thread = new Thread(this::run, "area-" + id);
        feed = Feed.inRuns(
                services.broker(), id, tenure.inherited(), services.lines().mapper(), services.keys(), this::receive);
    }

    /**
     * Takes over and starts the threads. The take-over comes first, so that nobody sees the stale picture before it has
     * been marked unknown.
     */
    void start(List<DayPlan> plans) {
        area.takeOver(tenure);
        plans.stream().filter(plan -> !reader.holds(plan)).forEach(plan -> area.accept(new PlanLoaded(plan)));
        area.publish();
        journal.start();
        thread.start();
        feed.start();
        LOG.info("This server controls area {}, in epoch {}", id, tenure.epoch());
    }

    /** Gives the area an input without waiting for it. */
    void post(Input input) {
        work.add(() -> area.accept(input));
    }

    /** Runs the task on the area's thread. If it has not begun in time it never will, so nothing acts late. */
    <T> T call(Function<LiveArea, T> task) {
        AtomicBoolean claimed = new AtomicBoolean();
        FutureTask<T> result = new FutureTask<>(() -> task.apply(area));
        work.add(() -> {
            if (!ended && claimed.compareAndSet(false, true)) {
                result.run();
            }
        });
        try {
            try {
                return result.get(THREAD_TIMEOUT, TimeUnit.NANOSECONDS);
            } catch (TimeoutException | InterruptedException late) {
                if (claimed.compareAndSet(false, true)) {
                    throw ended ? new AreaUnavailable(id) : AreaUnavailable.busy(id);
                }
                return result.get();
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while area " + id + " was at work", interrupted);
        }
    }

    /**
     * Does what a person asks on the area's thread, and returns once it would outlast the loss of this server.
     *
     * @param regardless whether it must be done even if it cannot be recorded, as a signal's stop must
     */
    Reply submit(RequestStart start, boolean regardless, Function<LiveArea, Reply> act) {
        record Taken(Reply reply, CompletableFuture<PendingAnswers.Outcome> outcome) {}
        Taken taken = call(live -> {
            boolean cannotRecord = live.cannotRecord();
            if (cannotRecord && !regardless) {
                throw NotRecorded.refused(id);
            }
            Taken done = new Taken(act.apply(live), live.secure());
            if (cannotRecord) {
                done.outcome().complete(PendingAnswers.Outcome.UNKNOWN);
            }
            return done;
        });
        long timeout = Math.max(SECOND / 2, start.nanos() + ANSWER_TIMEOUT - System.nanoTime());
        PendingAnswers.Outcome outcome = taken.outcome()
                .completeOnTimeout(PendingAnswers.Outcome.UNKNOWN, timeout, TimeUnit.NANOSECONDS)
                .join();
        if (outcome == PendingAnswers.Outcome.NOT_DONE) {
            throw new AreaUnavailable(id);
        }
        if (outcome == PendingAnswers.Outcome.UNKNOWN && taken.reply().refusal().isEmpty()) {
            throw NotRecorded.taken(id);
        }
        return taken.reply();
    }

    boolean ended() {
        return ended;
    }

    AreaStatus status() {
        return new AreaStatus(
                id,
                tenure.epoch(),
                settled,
                liveStations,
                journal.stalled() || area.outage(),
                journal.waitingInputs(),
                area.screens.count());
    }

    @Override
    public void close() {
        ended = true;
        feed.close();
        try {
            thread.join(TimeUnit.NANOSECONDS.toMillis(THREAD_TIMEOUT));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        journal.close();
        area.awaitCopies();
    }

    private CompletableFuture<Boolean> stillInControl() {
        return group.confirmation(id).thenApply(member -> member && !ended);
    }

    private void journalEnded() {
        ended = true;
        area.journalEnded();
    }

    private void run() {
        try {
            List<Runnable> next = new ArrayList<>();
            while (!ended && group.holds(id)) {
                Runnable first = work.poll(beatNanos + BEAT - System.nanoTime(), TimeUnit.NANOSECONDS);
                if (System.nanoTime() - beatNanos > PauseDetector.SHORTEST_PAUSE) {
                    // What was live before a freeze must not be shown or acted on as if it still were.
                    beat(System.nanoTime());
                }
                if (first != null && !ended) {
                    next.add(first);
                    work.drainTo(next, WORK_AT_ONCE);
                    next.forEach(Runnable::run);
                    next.clear();
                }
                if (System.nanoTime() - beatNanos >= BEAT) {
                    beat(System.nanoTime());
                }
                area.commitIfAwaited();
                area.publish();
            }
            ended = true;
            area.retire();
        } catch (InterruptedException | RuntimeException failure) {
            LOG.error("Area {} has stopped, and will be recovered from its journal", id, failure);
            area.commit();
        } finally {
            ended = true;
            area.screens.end();
        }
    }

    /**
     * Queues records for the area's thread, on the feed's thread. A backlog can be read faster than it can be
     * journalled, so it waits for room in the journal. Live reports never wait.
     */
    private void receive(List<Arrival> run) {
        if (run.stream().anyMatch(arrival -> arrival.content() instanceof Arrival.FromField field && field.waited())) {
            try {
                journal.awaitRoom();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        long queued = System.nanoTime();
        work.add(() -> run.forEach(arrival -> take(arrival, System.nanoTime() - queued > SECOND)));
    }

    private void take(Arrival arrival, boolean queuedLong) {
        feed.taken();
        if (arrival.content() instanceof Arrival.FromField field) {
            Received received = area.reports.take(field, queuedLong, System.nanoTime());
            if (!reader.hasSeen(received.report())) {
                area.accept(received);
            }
        } else if (arrival.content() instanceof Arrival.FromArea handOver) {
            area.accept(handOver.input());
        } else if (arrival.content() instanceof Arrival.ForField instruction) {
            instruction.foundBy(tenure.epoch()).ifPresent(area::accept);
        } else if (arrival.content() instanceof Arrival.Unreadable unreadable) {
            area.setAside(unreadable.record());
        }
        area.reached(arrival);
    }

    /** Does the periodic work. A station's silence is measured in real time, whatever the railway's clock does. */
    private void beat(long nanos) {
        area.beat(nanos - beatNanos > PauseDetector.SHORTEST_PAUSE);
        beatNanos = nanos;
        area.reports.findSilent(nanos, station -> area.accept(new Silence(station)));
        double speed = services.clock().speed();
        if ((nanos - tickNanos + BEAT / 2) * Math.max(1, speed) >= SECOND) {
            tickNanos = nanos;
            area.accept(new Input.Tick(speed));
        }
        List<StationId> own = services.railway().line().area(id).stations().stream()
                .filter(station -> reader.linkState(station) != LinkState.UNEQUIPPED)
                .toList();
        liveStations = (int) own.stream().filter(reader::isLive).count();
        if (liveStations == own.size() || nanos - startedNanos > SETTLING) {
            settled = true;
        }
        if (nanos - presenceNanos >= BETWEEN_PRESENCES) {
            presenceNanos = nanos;
            own.forEach(station -> services.sender().send(new Instruction.Presence(station)));
        }
        if (nanos - secondNanos + BEAT / 2 >= SECOND) {
            secondNanos = nanos;
            area.publish();
            area.screens.heartbeat();
        }
        area.commitIfDue();
    }
}
