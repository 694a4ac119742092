package dc1520.launcher.bench.load;

import dc1520.railway.indication.Indication;
import dc1520.railway.wire.Json;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/**
 * The changes that one screen has yet to get, in the order in which they were sent. A report and a view write a state
 * alike, from its id to its flags, so the screens of the server and of the relay look for the same text. Texts here have a character for each byte of
 * their UTF-8, since decoding every message would take processor time from what is measured.
 */
final class AwaitedChanges {
    private static final String OPENS = "\"id\":\"";
    private static final String TELLS_OF_CHANGES = "\"type\":\"changes\"";

    /** An uncounted change that is this old was missed, and must not be taken for a later one like it. */
    private static final long STALE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private record Change(String text, long dueNanos, boolean counted) {}

    private final Deque<Change> changes = new ArrayDeque<>();
    private final LongConsumer latencies;
    /** How many of them have each text. A screen that is far behind must not search them for every view. */
    private final Map<String, Integer> texts = new HashMap<>();

    private final List<Long> overtaken = new ArrayList<>();
    private long missing;

    /** Takes what to do with the nanoseconds that each counted change took. */
    AwaitedChanges(LongConsumer latencies) {
        this.latencies = latencies;
    }

    static String text(Indication change) {
        StringJoiner flags = new StringJoiner("\",\"", "[\"", "\"]").setEmptyValue("[]");
        change.flags().forEach(flag -> flags.add(flag.name()));
        String text = OPENS + Json.text(change.id()) + "\",\"state\":\""
                + change.state().name() + "\",\"flags\":" + flags;
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    synchronized void expect(String text, long dueNanos, boolean counted) {
        while (!changes.isEmpty()
                && !changes.element().counted()
                && dueNanos - changes.element().dueNanos() > STALE_NANOS) {
            next();
        }
        texts.merge(text, 1, Integer::sum);
        changes.add(new Change(text, dueNanos, counted));
        missing += counted ? 1 : 0;
    }

    /** Takes a WebSocket message, which has one JSON value on each line. Snapshots and full states deliver nothing. */
    synchronized void received(String message, long nanos) {
        for (String line : message.split("\n", -1)) {
            int first = line.contains(TELLS_OF_CHANGES) ? line.indexOf(OPENS) : -1;
            for (int at = first; at >= 0; at = line.indexOf(OPENS, at + 1)) {
                seen(line, at, nanos);
            }
        }
    }

    /** Counted changes that have not come. One that a later change has overtaken never will. */
    synchronized long missing() {
        return missing;
    }

    /** Times each missing change as if it came now, so that no loss can improve a percentile. */
    synchronized void giveUp(long nanos) {
        changes.stream().filter(Change::counted).forEach(change -> overtaken.add(change.dueNanos()));
        overtaken.forEach(due -> latencies.accept(nanos - due));
    }

    synchronized boolean waiting() {
        return !changes.isEmpty() && changes.getLast().counted();
    }

    private void seen(String line, int at, long nanos) {
        String text = !changes.isEmpty() && line.startsWith(changes.element().text(), at)
                ? changes.element().text()
                : line.substring(at, Math.max(at, line.indexOf(']', at) + 1));
        if (!texts.containsKey(text)) {
            return;
        }
        Change change = next();
        for (; !change.text().equals(text); change = next()) {
            if (change.counted()) {
                overtaken.add(change.dueNanos());
            }
        }
        if (change.counted()) {
            missing--;
            latencies.accept(nanos - change.dueNanos());
        }
    }

    private Change next() {
        Change change = changes.remove();
        texts.computeIfPresent(change.text(), (text, count) -> count == 1 ? null : count - 1);
        return change;
    }
}
