package dc1520.server.runtime;

import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Json;
import dc1520.server.core.Output;
import dc1520.server.core.View;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The stream from one area to its screens: a snapshot, then numbered changes, with heartbeats. Joining and publishing
 * share a lock, so no change can fall between a snapshot and what follows it. Screens pull their messages, and one
 * that has fallen behind gets a new snapshot in place of all that it missed.
 */
public final class Screens {
    static final int MOST_WAITING = 256;

    private record Slot(String topic, String key) {}

    private record Keyed(String topic, String key, @Nullable View value) {}

    private final RailwayClock clock;
    private final Map<Slot, String> views = new LinkedHashMap<>();
    private final List<Screen> screens = new ArrayList<>();
    private long sequence;
    private boolean ended;

    public Screens(RailwayClock clock, List<View> initial) {
        this.clock = clock;
        initial.forEach(this::show);
    }

    /** Takes what to call when the screen has something new to pull. That must not block. */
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
            List<String> changes = new ArrayList<>();
            for (Output output : outputs) {
                if (output instanceof Output.Show show) {
                    changes.add(show(show.view()));
                } else if (output instanceof Output.Hide hide) {
                    views.remove(new Slot(hide.topic(), hide.key()));
                    changes.add(Json.MAPPER.writeValueAsString(new Keyed(hide.topic(), hide.key(), null)));
                }
            }
            if (changes.isEmpty()) {
                return;
            }
            sequence++;
            offer(message("changes", changes));
        }
        wakeAll();
    }

    /** It comes from the area's own thread, so that an area which has frozen cannot look live. */
    void heartbeat() {
        synchronized (this) {
            offer(head("heartbeat") + "}");
        }
        wakeAll();
    }

    void end() {
        synchronized (this) {
            ended = true;
        }
        wakeAll();
    }

    private String show(View view) {
        String json = Json.MAPPER.writeValueAsString(new Keyed(view.topic(), view.key(), view));
        views.put(new Slot(view.topic(), view.key()), json);
        return json;
    }

    private void offer(String message) {
        for (Screen screen : screens) {
            if (screen.waiting.size() == MOST_WAITING) {
                screen.waiting.clear();
                screen.needsSnapshot = true;
            }
            if (!screen.needsSnapshot) {
                screen.waiting.add(message);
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

    private String message(String type, Collection<String> keyed) {
        return head(type) + ",\"views\":[" + String.join(",", keyed) + "]}";
    }

    private String head(String type) {
        return "{\"type\":\"" + type + "\",\"seq\":" + sequence + ",\"now\":\"" + clock.now() + "\",\"speed\":"
                + clock.speed();
    }

    /** One subscriber's end of the stream. */
    public final class Screen implements AutoCloseable {
        private final Runnable wake;
        private final Deque<String> waiting = new ArrayDeque<>();
        private boolean needsSnapshot = true;

        private Screen(Runnable wake) {
            this.wake = wake;
        }

        /** The next message as JSON, if there is one yet. */
        public Optional<String> pull() {
            synchronized (Screens.this) {
                if (ended) {
                    return Optional.empty();
                }
                if (needsSnapshot) {
                    needsSnapshot = false;
                    return Optional.of(message("snapshot", views.values()));
                }
                return Optional.ofNullable(waiting.poll());
            }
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
