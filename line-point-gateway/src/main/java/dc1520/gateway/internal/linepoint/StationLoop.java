package dc1520.gateway.internal.linepoint;

import dc1520.gateway.internal.modbus.FieldLink;
import java.util.OptionalInt;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Orders the work of a station's thread: it ends a pulse on time, polls when that is due, and runs the queued tasks
 * one at a time, each once its coil is ready. Any thread may submit a task.
 */
final class StationLoop {
    private static final int MOST_WAITING = 1024;

    /** Something to do, and the coil that has to be ready before it, if it may give a pulse. */
    record Task(Supplier<OptionalInt> coil, Runnable work) {}

    private final FieldLink link;
    private final StationPoller poller;
    private final CommandPulser pulser;
    private final Runnable poll;
    private final LongSupplier pulseNanos;
    private final LongSupplier nanos;
    private final BlockingQueue<Task> inbox = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Semaphore wake = new Semaphore(0);
    private @Nullable Task inHand;
    private long pulseEnds;

    /** @param poll polls the device, and does whatever has to follow each poll */
    StationLoop(
            FieldLink link,
            StationPoller poller,
            CommandPulser pulser,
            Runnable poll,
            LongSupplier pulseNanos,
            LongSupplier nanos) {
        this.link = link;
        this.poller = poller;
        this.pulser = pulser;
        this.poll = poll;
        this.pulseNanos = pulseNanos;
        this.nanos = nanos;
    }

    /** Drops the task if the queue is full. */
    void submit(Task task) {
        if (inbox.offer(task)) {
            wake.release();
        }
    }

    void wakeUp() {
        wake.release();
    }

    /** Does what is due, then waits until more may be. */
    void stepAndWait() throws InterruptedException {
        if (wake.tryAcquire(step(), TimeUnit.NANOSECONDS)) {
            wake.drainPermits();
        }
    }

    /** Does what is due, and gives the nanoseconds until more will be. One coil is on at a time. */
    long step() {
        if (link.pulsing() && nanos.getAsLong() - pulseEnds >= 0) {
            link.lower();
        }
        if (poller.untilDue() <= 0) {
            poll.run();
        }
        long untilReady = link.pulsing() ? 0 : doNextTask();
        if (link.pulsing()) {
            return Math.min(poller.untilDue(), pulseEnds - nanos.getAsLong());
        }
        return inHand == null && inbox.isEmpty() ? poller.untilDue() : Math.min(poller.untilDue(), untilReady);
    }

    /** Gives the nanoseconds for which the task has to wait for its coil, if it has to. */
    private long doNextTask() {
        Task task = inHand == null ? nextTask() : inHand;
        inHand = null;
        if (task == null) {
            return 0;
        }
        OptionalInt coil = task.coil().get();
        long untilReady = coil.isPresent() ? prepare(coil.getAsInt()) : 0;
        if (untilReady > 0) {
            inHand = task;
            return untilReady;
        }
        link.commandEnded();
        task.work().run();
        pulseEnds = nanos.getAsLong() + pulseNanos.getAsLong();
        return 0;
    }

    private @Nullable Task nextTask() {
        OptionalInt abort = pulser.takeAbort();
        return abort.isPresent() ? new Task(() -> abort, () -> link.raise(abort.getAsInt())) : inbox.poll();
    }

    /** A connection that has only just failed is replaced first, so that the command is not refused for that. */
    private long prepare(int coil) {
        long untilReady = link.prepare(coil);
        if (link.connected() || poller.lost()) {
            return untilReady;
        }
        poll.run();
        return link.prepare(coil);
    }
}
