package dc1520.server.planning.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.server.cluster.Cluster;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.Whereabouts;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Component;

/** Asks the areas of every server what they know of a run, to tell which of them decides a change to it. */
@Component
public final class RunFinder {
    private static final String QUERY = "whereabouts";
    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    record Question(AreaId area, RunId run) {}

    record Answer(Optional<Whereabouts> known) {}

    private final Line line;
    private final Areas areas;
    private final Cluster cluster;

    RunFinder(Railway railway, Areas areas, Cluster cluster) {
        this.line = railway.line();
        this.areas = areas;
        this.cluster = cluster;
        cluster.serve(QUERY, Question.class, question -> new Answer(local(question)));
    }

    /** The station whose area decides a change; empty if no area that answers knows its run. */
    public Optional<StationId> deciding(Optional<RunId> run, PlanEdit edit) {
        List<Whereabouts> known = run.map(this::of).orElse(List.of());
        return Whereabouts.deciding(edit, known, line).filter(any -> run.isEmpty() || !known.isEmpty());
    }

    /** Whether every area has a controller that can be asked, so that a run which none knows does not exist. */
    public boolean allAnswer() {
        return line.areas().stream()
                .map(Area::id)
                .allMatch(area -> areas.controls(area) || (cluster.reaches(area) && !cluster.lacks(area, QUERY)));
    }

    private List<Whereabouts> of(RunId run) {
        List<CompletableFuture<Optional<Whereabouts>>> answers = line.areas().stream()
                .map(area -> new Question(area.id(), run))
                .map(question -> areas.controls(question.area())
                        ? CompletableFuture.completedFuture(local(question))
                        : cluster.ask(question.area(), QUERY, question, Answer.class, TIMEOUT)
                                .map(Answer::known)
                                .defaultIfEmpty(Optional.empty())
                                .toFuture())
                .toList();
        return answers.stream().flatMap(answer -> answer.join().stream()).toList();
    }

    private Optional<Whereabouts> local(Question question) {
        try {
            return areas.read(question.area(), reader -> reader.whereabouts(question.run()));
        } catch (AreaUnavailable changingHands) {
            return Optional.empty();
        }
    }
}
