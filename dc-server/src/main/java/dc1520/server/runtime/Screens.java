package dc1520.server.runtime;

import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Json;
import dc1520.server.core.Output;
import dc1520.server.core.View;
import dc1520.server.journal.Reel.Keyed;
import dc1520.server.runtime.internal.StreamMessage;
import dc1520.server.runtime.internal.StreamMessage.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectWriter;

/**
 * Streams one area's views to its screens: a snapshot, then numbered changes, with heartbeats. Joining and publishing
 * share a lock, so no change can fall between a snapshot and what follows it. Screens pull their messages, and one that
 * has fallen behind gets a new snapshot in place of all that it missed.
 */
public final class Screens {
    static final int MOST_WAITING = 256;

    private record Slot(String topic, String key) {}

    private static final ObjectWriter WRITER = Json.escaping(Json.MAPPER).forType(StreamMessage.class);

    private final RailwayClock clock;
    private final Map<Slot, View> views = new LinkedHashMap<>();
    private final List<Screen> screens = new ArrayList<>();
    private long sequence;
    private boolean ended;

    public Screens(RailwayClock clock, List<View> initial) {
        this.clock = clock;
        initial.forEach(this::show);
    }

    /** Adds a screen. The callback runs when the screen has something new to pull, and must not block. */
    public synchronized Screen join(Runnable wake) {
        Screen screen = new Screen(wake);
        screens.add(screen);
        return screen;
    }

    synchronized int count() {
        return screens.size();
    }

    public void publish(List<Output> outputs) {
        synchronized (this) {
            List<Keyed> changes = new ArrayList<>();
            for (Output output : outputs) {
                if (output instanceof Output.Show show) {
                    changes.add(show(show.view()));
                } else if (output instanceof Output.Hide hide) {
                    views.remove(new Slot(hide.topic(), hide.key()));
                    changes.add(new Keyed(hide.topic(), hide.key(), null));
                }
            }
            if (changes.isEmpty()) {
                return;
            }
            sequence++;
            if (!screens.isEmpty()) {
                offer(message(Type.CHANGES, changes));
            }
        }
        wakeAll();
    }

    /** Sends a heartbeat. Only the area's own thread calls it, so that an area which has frozen cannot look live. */
    void heartbeat() {
        synchronized (this) {
            offer(message(Type.HEARTBEAT, null));
        }
        wakeAll();
    }

    void end() {
        synchronized (this) {
            ended = true;
        }
        wakeAll();
    }

    private static Keyed keyed(View view) {
        return new Keyed(view.topic(), view.key(), view);
    }

    private Keyed show(View view) {
        Keyed keyed = keyed(view);
        views.put(new Slot(keyed.topic(), keyed.key()), view);
        return keyed;
    }

    /** Queues a message for every screen. It is serialised once, however many screens there are. */
    private void offer(StreamMessage message) {
        byte[] written = WRITER.writeValueAsBytes(message);
        for (Screen screen : screens) {
            if (screen.waiting.size() == MOST_WAITING) {
                screen.waiting.clear();
                screen.needsSnapshot = true;
            }
            if (!screen.needsSnapshot) {
                screen.waiting.add(written);
            }
        }
    }

    private void wakeAll() {
        List<Screen> all;
        synchronized (this) {
            all = List.copyOf(screens);
        }
        for (Screen screen : all) {
            try {
                screen.wake.run();
            } catch (RuntimeException broken) {
                // It gets no more heartbeats, so it shows that it has lost the stream. The others carry on.
                screen.close();
            }
        }
    }

    private StreamMessage message(Type type, @Nullable List<Keyed> keyed) {
        return new StreamMessage(type, sequence, clock.now(), clock.speed(), keyed);
    }

    /** One subscriber's end of the stream. */
    public final class Screen implements AutoCloseable {
        private final Runnable wake;
        private final Deque<byte[]> waiting = new ArrayDeque<>();
        private boolean needsSnapshot = true;

        private Screen(Runnable wake) {
            this.wake = wake;
        }

        /** The next message as JSON, if there is one yet. */
        public Optional<String> pull() {
            return pullUtf8().map(message -> new String(message, StandardCharsets.UTF_8));
        }

        /** The next message as UTF-8 bytes. Other screens get the same array, so it must not be changed. */
        public Optional<byte[]> pullUtf8() {
            StreamMessage snapshot;
            synchronized (Screens.this) {
                if (ended || !needsSnapshot) {
                    return ended ? Optional.empty() : Optional.ofNullable(waiting.poll());
                }
                needsSnapshot = false;
                snapshot = message(
                        Type.SNAPSHOT,
                        views.values().stream().map(Screens::keyed).toList());
            }
            // Views never change, so the area need not wait while they are written.
            return Optional.of(WRITER.writeValueAsBytes(snapshot));
        }

        /** Whether this server has stopped controlling the area. */
        public boolean ended() {
            synchronized (Screens.this) {
                return ended;
            }
        }

        @Override
        public void close() {
            synchronized (Screens.this) {
                screens.remove(this);
            }
        }
    }
}
