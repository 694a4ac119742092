package dc1520.launcher.instructor;

import dc1520.server.core.Phrase;
import dc1520.server.web.Problems;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Remembers the ids of the instructor's latest requests, so that one which is sent again is not carried out twice. */
final class RecentRequests {
    private static final int MOST = 1000;

    private final Map<UUID, Object> contents = new LinkedHashMap<>();

    /** A change that fails leaves its id free. */
    synchronized void once(@Nullable UUID id, Object content, Runnable change) {
        Object first = id == null ? null : contents.get(id);
        if (first == null) {
            change.run();
            if (id != null) {
                contents.put(id, content);
            }
            if (contents.size() > MOST) {
                contents.remove(contents.keySet().iterator().next());
            }
        } else if (!first.equals(content)) {
            throw Problems.refused(Phrase.of("repeat.differs"));
        }
    }
}
