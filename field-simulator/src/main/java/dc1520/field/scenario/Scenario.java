package dc1520.field.scenario;

import dc1520.field.train.ShuntMove;
import dc1520.railway.Railway;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * An exercise: actions at set times after its start, in order of time.
 *
 * @param translations the title and description in other languages, by language code
 */
public record Scenario(String title, String description, List<Step> steps, Map<String, Wording> translations) {
    public record Wording(String title, String description) {}

    public Scenario(String title, String description, List<Step> steps) {
        this(title, description, steps, Map.of());
    }

    /** An action, with the place where it was written. */
    public record Step(Duration at, Action action, Place place) {}

    /** Reads a scenario file and checks it against a line. Every problem is reported, in one {@link BadInput}. */
    public static Scenario read(String fileName, byte[] content, Railway railway) {
        return new ScenarioFile(fileName, railway).read(content);
    }

    /** A scenario of one immediate action, given by the same names and values as a step of a file. */
    public static Scenario ofStep(Map<String, ?> step, Railway railway) {
        ScenarioValues entries = ScenarioValues.of(step, new Place("action", 0));
        return new Scenario("", "", List.of(new ActionReader(railway).step(entries)));
    }

    /**
     * Checks that each step names a train that exists or that an earlier step makes, and adds none twice.
     *
     * @param exists whether the simulator has a train of this name now
     */
    public void checkTrains(Predicate<String> exists) {
        Set<String> added = new HashSet<>();
        Set<String> removed = new HashSet<>();
        Set<String> split = new HashSet<>();
        Predicate<String> known = name -> {
            String folded = LookAlikes.fold(name);
            return added.contains(folded)
                    || (exists.test(name) && !removed.contains(folded))
                    || split.contains(folded.replaceFirst("/\\d+$", ""));
        };
        List<Problem> problems = new ArrayList<>();
        for (Step step : steps) {
            if (step.action() instanceof Action.AddTrain add) {
                if (known.test(add.number())) {
                    problems.add(Problem.error(step.place(), "there is already a train " + add.number()));
                }
                added.add(LookAlikes.fold(add.number()));
            } else if (step.action() instanceof Action.OnTrain on) {
                String folded = LookAlikes.fold(on.train());
                if (!known.test(on.train())) {
                    problems.add(Problem.error(
                            step.place(), "no train " + on.train() + " is on the line or still to start"));
                } else if (on instanceof Action.Remove) {
                    added.remove(folded);
                    removed.add(folded);
                } else if (on instanceof Action.Shunt shunt
                        && shunt.moves().stream().anyMatch(move -> move.kind() == ShuntMove.Kind.SPLIT)) {
                    split.add(folded);
                }
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
    }
}
