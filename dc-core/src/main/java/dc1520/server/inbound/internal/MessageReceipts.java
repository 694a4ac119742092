package dc1520.server.inbound.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The receipts of an area's recent messages. */
final class MessageReceipts {
    /** Longer than a message may be late. */
    private static final Duration KEPT = Duration.ofHours(48);

    private static final int MOST = 5000;

    private final Map<String, MessageReceipt> receipts = new LinkedHashMap<>();

    Optional<MessageReceipt> find(String key) {
        return Optional.ofNullable(receipts.get(key));
    }

    /** Whether a message on this subject was sent after that time. */
    boolean overtaken(String subject, Instant sent) {
        return receipts.values().stream()
                .anyMatch(
                        other -> other.subject().equals(subject) && other.sent().isAfter(sent));
    }

    void add(MessageReceipt receipt) {
        receipts.put(receipt.key(), receipt);
        if (receipts.size() > MOST) {
            receipts.remove(receipts.keySet().iterator().next());
        }
    }

    void forgetOld(Instant now) {
        receipts.values().stream()
                .takeWhile(receipt -> receipt.sent().plus(KEPT).isBefore(now))
                .toList()
                .forEach(old -> receipts.remove(old.key()));
    }

    List<MessageReceipt> all() {
        return List.copyOf(receipts.values());
    }
}
