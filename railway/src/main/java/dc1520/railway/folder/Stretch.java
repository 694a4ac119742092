package dc1520.railway.folder;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.yaml.Yaml;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A part of a line section that its entry in {@code line.yaml} gives by two kilometres: a circuit, a speed or a grade.
 * Both ends are offsets. One that the entry leaves out is infinite, and stands for that end of the track.
 */
record Stretch(double from, double to, Yaml entry) {
    /** Those under a key that concern one track, in the order an odd train meets them. They may not overlap. */
    static List<Stretch> read(LineSectionEntry section, String key, String track) {
        List<Stretch> stretches = section.settings().items(key).stream()
                .filter(entry -> section.tracksOf(entry).contains(track))
                .map(entry -> of(section, entry, "this item of '" + key + "'"))
                .sorted(Comparator.comparingDouble(Stretch::from))
                .toList();
        for (int i = 1; i < stretches.size(); i++) {
            if (stretches.get(i).from < stretches.get(i - 1).to) {
                throw new BadInput(
                        stretches.get(i).place(),
                        "this item of '" + key + "' overlaps the one on line "
                                + stretches.get(i - 1).place().line());
            }
        }
        return stretches;
    }

    private static Stretch of(LineSectionEntry section, Yaml entry, String what) {
        double from = entry.find("from")
                .map(km -> SectionKilometres.offset(section, km, what))
                .orElse(Double.NEGATIVE_INFINITY);
        double to = entry.find("to")
                .map(km -> SectionKilometres.offset(section, km, what))
                .orElse(Double.POSITIVE_INFINITY);
        if (from >= to) {
            throw new BadInput(
                    entry.place(),
                    "in " + what + ", an odd train on " + section.title() + " must come to 'from' before 'to'");
        }
        return new Stretch(from, to, entry);
    }

    static Optional<Stretch> at(List<Stretch> stretches, double offset) {
        return stretches.stream()
                .filter(stretch -> stretch.from <= offset && offset < stretch.to)
                .findFirst();
    }

    /** The ends that its entry gives. */
    Stream<Double> ends() {
        return Stream.of(from, to).filter(Double::isFinite);
    }

    Place place() {
        return entry.place();
    }
}
