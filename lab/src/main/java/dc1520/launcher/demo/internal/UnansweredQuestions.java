package dc1520.launcher.demo.internal;

import dc1520.field.LiveField;
import dc1520.launcher.simulation.internal.YardAnswer;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.server.planchange.internal.TrainsAgainstPlan.IdentityQuestion;
import dc1520.server.runtime.Areas;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Says which train has appeared if no person has for a while, so that an unattended demo keeps running. */
public final class UnansweredQuestions {

    private static final Duration PERIOD = Duration.ofSeconds(1);
    private static final Duration LEFT_TO_PEOPLE = Duration.ofMinutes(5);

    private final Line line;
    private final LiveField field;
    private final Supplier<Areas> areas;
    private final Map<SectionId, Instant> since = new HashMap<>();

    private UnansweredQuestions(Line line, LiveField field, Supplier<Areas> areas) {
        this.line = line;
        this.field = field;
        this.areas = areas;
    }

    /** @param areas those of the server that is running */
    public static RepeatedTask start(Line line, LiveField field, Supplier<Areas> areas) {
        return RepeatedTask.start("dispatchers", PERIOD, new UnansweredQuestions(line, field, areas)::answerOld);
    }

    private void answerOld() {
        Areas server = areas.get();
        Instant now = field.clock().now();
        List<SectionId> asked = line.areas().stream()
                .flatMap(area -> server.read(area.id(), reader -> reader.views(IdentityQuestion.class)).stream())
                .map(IdentityQuestion::section)
                .toList();
        since.keySet().retainAll(asked);
        for (SectionId section : asked) {
            if (since.computeIfAbsent(section, any -> now).plus(LEFT_TO_PEOPLE).isBefore(now)) {
                since.remove(section);
                field.inspect(held -> YardAnswer.about(section, held))
                        .ifPresent(answer ->
                                server.submit(line.station(section.station()).area(), answer));
            }
        }
    }
}
