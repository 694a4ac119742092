package dc1520.railway.folder;

import dc1520.railway.line.Kilometres;
import dc1520.railway.problem.BadInput;
import dc1520.railway.yaml.Yaml;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the kilometres along a line section, and finds the places on it that the line's file gives by kilometre. */
final class SectionKilometres {
    /** Metres. Nothing longer is a section between neighbours, and its blocks would fill the memory. */
    private static final double LONGEST = 40_000_000;

    private SectionKilometres() {}

    /** Without a {@code km} of its own, a section counts up from the kilometre of one station to that of the other. */
    static Kilometres read(Yaml entry, Optional<StationEntry> from, Optional<StationEntry> to) {
        String title = LineSectionEntry.title(from, to);
        Optional<Yaml> given = entry.find("km");
        if (from.isEmpty() || to.isEmpty()) {
            if (given.filter(Yaml::isList).isPresent()) {
                throw new BadInput(
                        given.get().place(),
                        title
                                + " leaves the described line, so it counts on from its station; its 'km' can only be 'falling'");
            }
            return new Kilometres(
                    List.of(new Kilometres.Count(from.or(() -> to).orElseThrow().ordinate(), 0, given.isPresent())));
        }
        if (given.filter(Yaml::isList).isPresent()) {
            return listed(given.get(), title);
        }
        double first = from.get().ordinate();
        double last = to.get().ordinate();
        if (given.isEmpty() ? first >= last : first <= last) {
            throw new BadInput(
                    entry.place(),
                    "in " + title + ", 'from' must be the station with the " + (given.isEmpty() ? "lower" : "higher")
                            + " km, but they are at km " + shown(first) + " and " + shown(last)
                            + "; where kilometres restart, give the section its own, as in 'km: [0, 8]'"
                            + (given.isEmpty() ? ", and where they fall, write 'km: falling'" : ""));
        }
        return new Kilometres(List.of(Kilometres.Count.between(first, last)));
    }

    private static Kilometres listed(Yaml list, String title) {
        List<Yaml> values = list.decimals();
        if (values.size() % 2 != 0) {
            throw new BadInput(
                    list.place(),
                    "the 'km' of " + title
                            + " needs a first and a last kilometre for each count, as in [110, 114.2, 0, 5.8]");
        }
        List<Kilometres.Count> counts = new ArrayList<>();
        for (int i = 0; i < values.size(); i += 2) {
            Kilometres.Count count =
                    Kilometres.Count.between(LineFile.metres(values.get(i)), LineFile.metres(values.get(i + 1)));
            if (count.length() == 0) {
                throw new BadInput(
                        values.get(i).place(),
                        "in the 'km' of " + title + ", a count begins and ends at km " + shown(count.first()));
            }
            counts.add(count);
        }
        Kilometres kilometres = new Kilometres(List.copyOf(counts));
        if (kilometres.length() > LONGEST) {
            throw new BadInput(list.place(), title + " is longer than " + shown(LONGEST) + " km");
        }
        return kilometres;
    }

    /**
     * The offset along a section of the kilometre that a value gives. One that the section has twice, or not at all, is
     * a {@link BadInput}.
     *
     * @param what the thing that stands there, for messages
     */
    static double offset(LineSectionEntry section, Yaml km, String what) {
        double label = LineFile.metres(km);
        List<Double> offsets = section.kilometres().offsetsOf(label);
        if (offsets.isEmpty()) {
            throw new BadInput(
                    km.place(),
                    what + " lies outside the track that it is listed for: " + section.title() + " has no km "
                            + shown(label));
        }
        if (offsets.size() > 1) {
            throw new BadInput(
                    km.place(),
                    what + " cannot be placed, because " + section.title() + " has km " + shown(label)
                            + " twice; renumber one of its counts");
        }
        return offsets.get(0);
    }

    /** Metres as kilometres, without trailing zeros. */
    static String shown(double metres) {
        return BigDecimal.valueOf(Math.round(metres), 3).stripTrailingZeros().toPlainString();
    }
}
