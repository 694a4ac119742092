package dc1520.server.runtime;

import dc1520.railway.id.AreaId;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.problem.CannotRun;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/** Keeps one area running for as long as it is this server's, and supplied with plans. It does the slow work. */
final class Steward implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Steward.class);
    private static final long ROUND_MILLIS = 100;
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(2);
    /** Longer than the group's session, so that a server which was fenced learns first that the area is not its own. */
    private static final Duration PAUSE_AFTER_LOSS = Duration.ofSeconds(8);

    private final Surroundings around;
    private final AreaId area;
    private final ScheduledExecutorService thread;
    private volatile @Nullable AreaLoop loop;
    private PlanSupply plans;
    private long notBeforeNanos = System.nanoTime();
    private String lastFailure = "";

    Steward(Surroundings around, AreaId area) {
        this.around = around;
        this.area = area;
        plans = new PlanSupply(around);
        thread = Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "steward-" + area));
    }

    void start(Predicate<AreaId> ours) {
        thread.scheduleWithFixedDelay(() -> round(ours), 0, ROUND_MILLIS, TimeUnit.MILLISECONDS);
    }

    Optional<AreaLoop> running() {
        return Optional.ofNullable(loop).filter(current -> !current.ended());
    }

    /** Returns when the area's journal is committed. */
    synchronized void giveUp() {
        AreaLoop current = loop;
        loop = null;
        if (current != null) {
            current.close();
        }
    }

    @Override
    public void close() {
        thread.shutdown();
        giveUp();
    }

    private synchronized void round(Predicate<AreaId> ours) {
        if (thread.isShutdown() || !ours.test(area) || System.nanoTime() - notBeforeNanos < 0) {
            return;
        }
        try {
            AreaLoop current = loop;
            if (current == null) {
                takeOver();
            } else if (current.ended()) {
                giveUp();
                pause(PAUSE_AFTER_LOSS);
            } else {
                plans.supply(current);
            }
            lastFailure = "";
        } catch (RuntimeException failure) {
            report(failure);
            pause(PAUSE_AFTER_FAILURE);
        }
    }

    private void takeOver() {
        plans = new PlanSupply(around);
        List<DayPlan> opening = plans.opening();
        AreaLoop next = new AreaLoop(around, area);
        try {
            next.start(opening);
        } catch (RuntimeException failure) {
            next.close();
            throw failure;
        }
        loop = next;
    }

    private void report(RuntimeException failure) {
        if (lastFailure.equals(failure.getClass().getName())) {
            return;
        }
        lastFailure = failure.getClass().getName();
        if (failure instanceof CannotRun || failure instanceof DataAccessException) {
            LOG.warn("Area {} is held up: {}", area, failure.getMessage());
        } else {
            LOG.error("Area {} is held up", area, failure);
        }
    }

    private void pause(Duration duration) {
        notBeforeNanos = System.nanoTime() + duration.toNanos();
    }
}
