package dc1520.server.link;

import dc1520.server.journal.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Sends an area's hand-overs one by one, and retries each until Kafka has it. The unsent ones are stored with each
 * journal commit.
 */
public final class Outbox implements AutoCloseable {
    private final Sender sender;
    private final Deque<Progress.Parcel> parcels = new ArrayDeque<>();
    private boolean closed;

    public Outbox(Sender sender) {
        this.sender = sender;
    }

    public synchronized void add(Progress.Parcel parcel) {
        parcels.add(parcel);
        if (parcels.size() == 1) {
            sendFirst();
        }
    }

    public synchronized List<Progress.Parcel> unsent() {
        return List.copyOf(parcels);
    }

    @Override
    public synchronized void close() {
        closed = true;
    }

    private synchronized void sendFirst() {
        if (!closed && !parcels.isEmpty()) {
            sender.send(parcels.element()).whenCompleteAsync((done, failure) -> {
                if (failure == null) {
                    sent();
                } else {
                    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(this::sendFirst);
                }
            });
        }
    }

    private synchronized void sent() {
        parcels.remove();
        sendFirst();
    }
}
