package dc1520.field.scenario;

import dc1520.railway.Railway;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.TextFile;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the YAML of a scenario. */
final class ScenarioFile {
    private static final String FORMAT = "1";
    private static final int MOST_BYTES = 256 << 10;
    private static final int MOST_STEPS = 1000;

    private final String name;
    private final ActionReader actions;

    ScenarioFile(String name, Railway railway) {
        this.name = name;
        this.actions = new ActionReader(railway);
    }

    Scenario read(byte[] content) {
        if (content.length > MOST_BYTES) {
            throw new BadInput(
                    new Place(name, 0), "the file is larger than the limit of " + (MOST_BYTES >> 10) + " KB");
        }
        Yaml root = Yaml.parse(name, TextFile.decode(name, content));
        if (!root.get("format").text().equals(FORMAT)) {
            throw new BadInput(
                    root.get("format").place(), "this release reads scenarios of format " + FORMAT + " only");
        }
        Scenario.Wording own = wording(entries(root, Set.of("format", "steps", "translations")));
        Yaml steps = root.get("steps");
        if (steps.items().isEmpty() || steps.items().size() > MOST_STEPS) {
            throw new BadInput(steps.place(), "'steps' must be a list of 1 to " + MOST_STEPS + " steps");
        }
        Map<String, Scenario.Wording> translations =
                root.find("translations").map(ScenarioFile::translations).orElse(Map.of());
        return new Scenario(own.title(), own.description(), steps(steps.items()), translations);
    }

    private static Scenario.Wording wording(ScenarioValues entries) {
        Scenario.Wording wording = new Scenario.Wording(
                entries.text("title"), entries.find("description").orElse(""));
        entries.refuseOthers();
        return wording;
    }

    private static Map<String, Scenario.Wording> translations(Yaml languages) {
        Map<String, Scenario.Wording> translations = new LinkedHashMap<>();
        for (String language : languages.keys()) {
            Yaml words = languages.get(language);
            if (!language.matches("[a-z]{2}")) {
                throw new BadInput(words.place(), "'" + language + "' is not a language code such as en, ru or uk");
            }
            translations.put(language, wording(entries(words, Set.of())));
        }
        return translations;
    }

    private List<Scenario.Step> steps(List<Yaml> items) {
        List<Scenario.Step> steps = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Yaml item : items) {
            try {
                steps.add(actions.step(entries(item, Set.of())));
            } catch (BadInput bad) {
                problems.addAll(bad.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return steps.stream().sorted(Comparator.comparing(Scenario.Step::at)).toList();
    }

    /** @param readApart the names whose values the caller reads itself */
    private static ScenarioValues entries(Yaml mapping, Set<String> readApart) {
        ScenarioValues entries = new ScenarioValues(mapping.place());
        for (String key : mapping.keys()) {
            Yaml value = mapping.get(key);
            if (readApart.contains(key)) {
                entries.allow(key);
            } else {
                List<Yaml> values = value.isList() ? value.items() : List.of(value);
                entries.put(key, values.stream().map(Yaml::text).toList(), value.place());
            }
        }
        return entries;
    }
}
