package dc1520.server.runtime;

import dc1520.railway.id.AreaId;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.problem.CannotRun;
import dc1520.server.link.Membership;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/**
 * Starts an area when it is assigned to this server, restarts it after a failure, and keeps its day plans loaded. It
 * has its own thread, since this work blocks and the area's thread must not.
 */
final class AreaSupervisor implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AreaSupervisor.class);
    private static final long ROUND_MILLIS = 100;
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

    private final AreaServices services;
    private final AreaId area;
    private final ScheduledExecutorService thread;
    private volatile @Nullable AreaLoop loop;
    private DayPlanLoader planLoader;
    private long notBeforeNanos = System.nanoTime();

    /**
     * The last batch that this server committed before the database lost commits, or 0. The next take-over reports the
     * loss.
     */
    private long confirmedBeforeLoss;

    private String lastFailure = "";

    AreaSupervisor(AreaServices services, AreaId area) {
        this.services = services;
        this.area = area;
        planLoader = new DayPlanLoader(services, area);
        thread = Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "supervisor-" + area));
    }

    void start(Membership group) {
        thread.scheduleWithFixedDelay(() -> round(group), 0, ROUND_MILLIS, TimeUnit.MILLISECONDS);
    }

    Optional<AreaLoop> running() {
        return Optional.ofNullable(loop).filter(current -> !current.ended());
    }

    /** Stops the area, and returns when its journal is committed. */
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

    private synchronized void round(Membership group) {
        if (thread.isShutdown() || !group.holds(area) || System.nanoTime() - notBeforeNanos < 0) {
            return;
        }
        try {
            AreaLoop current = loop;
            if (current == null) {
                takeOver(group);
            } else if (current.ended()) {
                giveUp();
                confirmedBeforeLoss = current.journal.confirmedBeforeLoss();
                pause(confirmedBeforeLoss > 0 ? Duration.ZERO : PAUSE_AFTER_FAILURE);
            } else {
                planLoader.update(current);
            }
            lastFailure = "";
        } catch (RuntimeException failure) {
            report(failure);
            pause(PAUSE_AFTER_FAILURE);
        }
    }

    /**
     * Claims the area once Kafka confirms that it is still this server's. A claim shuts out the present controller, so
     * a server that was paused or cut off must not rely on the assignment that it remembers.
     */
    private void takeOver(Membership group) {
        planLoader = new DayPlanLoader(services, area);
        List<DayPlan> initial = planLoader.initial();
        if (!group.confirms(area)) {
            return;
        }
        AreaLoop next = new AreaLoop(services, area, group, confirmedBeforeLoss);
        try {
            next.start(initial);
        } catch (RuntimeException failure) {
            next.close();
            throw failure;
        }
        loop = next;
        confirmedBeforeLoss = 0;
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
