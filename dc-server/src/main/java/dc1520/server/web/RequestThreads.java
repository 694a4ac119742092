package dc1520.server.web;

import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.stereotype.Component;

/** The threads on which controllers and area locators run, since they may block. */
@Component
class RequestThreads implements AutoCloseable {
    private static final int REQUESTS_AT_ONCE = 200;
    private static final int REQUESTS_WAITING = 2000;

    private final ThreadPoolTaskExecutor pool = new ThreadPoolTaskExecutor();

    RequestThreads() {
        pool.setThreadNamePrefix("request-");
        pool.setCorePoolSize(REQUESTS_AT_ONCE);
        pool.setAllowCoreThreadTimeOut(true);
        pool.setQueueCapacity(REQUESTS_WAITING);
        pool.initialize();
    }

    AsyncTaskExecutor executor() {
        return pool;
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
