package dc1520.gateway.internal.storage;

import dc1520.gateway.internal.FailureText;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Remembers that one store cannot be written, times its retries, and logs when that begins and ends. */
final class WriteRetry {
    private static final Logger LOG = LoggerFactory.getLogger(WriteRetry.class);

    private final DiskSpace disk;
    private final String store;
    private final String consequence;
    private @Nullable String cause;
    private long failedAt;

    WriteRetry(DiskSpace disk, String store, String consequence) {
        this.disk = disk;
        this.store = store;
        this.consequence = consequence;
    }

    Optional<String> cause() {
        return Optional.ofNullable(cause);
    }

    boolean present() {
        return cause != null;
    }

    boolean retryDue() {
        return cause != null && disk.nanos() - failedAt >= DiskSpace.RETRY.toNanos();
    }

    void failed(IOException failure) {
        if (cause == null) {
            LOG.error("{} cannot be written: {}. {}", store, FailureText.ofFile(failure), consequence);
        }
        cause = FailureText.ofFile(failure);
        failedAt = disk.nanos();
    }

    void recovered() {
        if (cause != null) {
            LOG.info("{} can be written again", store);
        }
        cause = null;
    }
}
