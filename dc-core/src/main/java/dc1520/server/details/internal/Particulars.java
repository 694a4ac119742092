package dc1520.server.details.internal;

import dc1520.railway.plan.Load;
import dc1520.server.train.Consist;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a train is made of, and who works it. A text is empty, and a figure 0, where it is unknown.
 *
 * @param index the formation station's code, a serial and the destination's code, as {@code 1234-056-5678}
 * @param tonnes gross
 * @param metres its length
 */
public record Particulars(
        String index,
        int tonnes,
        int wagons,
        int axles,
        int metres,
        List<Consist.Mark> marks,
        List<Locomotive> locomotives,
        Crew crew) {
    public static final Particulars UNKNOWN = new Particulars("", 0, 0, 0, 0, List.of(), List.of(), Crew.UNKNOWN);

    /** The length of a conventional wagon. */
    public static final int WAGON_METRES = 14;

    private static final Pattern INDEX = Pattern.compile("(\\d{4,6})[-+ ](\\d{1,3})[-+ ](\\d{4,6})");
    private static final Pattern RUN_TOGETHER = Pattern.compile("(\\d{4})(\\d{3})(\\d{4})");

    public Particulars {
        marks = marks.stream().distinct().sorted().toList();
    }

    /** An index in its usual form, however its parts are divided; empty if the text is none. */
    public static Optional<String> index(String text) {
        String plain = text.strip().replaceAll("[\\p{Pd}\\p{Z}]+", "-");
        return Stream.of(INDEX, RUN_TOGETHER)
                .map(form -> form.matcher(plain))
                .filter(Matcher::matches)
                .findFirst()
                .map(parts -> parts.group(1) + "-"
                        + "0".repeat(3 - parts.group(2).length()) + parts.group(2) + "-" + parts.group(3));
    }

    /** These particulars with some details as in others. */
    public Particulars with(Collection<Detail> details, Particulars other) {
        Function<Detail, Particulars> source = detail -> details.contains(detail) ? other : this;
        return new Particulars(
                source.apply(Detail.INDEX).index,
                source.apply(Detail.TONNES).tonnes,
                source.apply(Detail.WAGONS).wagons,
                source.apply(Detail.AXLES).axles,
                source.apply(Detail.METRES).metres,
                source.apply(Detail.MARKS).marks,
                source.apply(Detail.LOCOMOTIVES).locomotives,
                source.apply(Detail.CREW).crew);
    }

    public Particulars indexed(String other) {
        return new Particulars(other, tonnes, wagons, axles, metres, marks, locomotives, crew);
    }

    /** What planning needs beside the length. */
    public Load load() {
        return new Load(
                tonnes, marks.stream().flatMap(mark -> limiting(mark).stream()).toList());
    }

    /** The part that a train's view carries. */
    public Consist consist() {
        return new Consist(Locomotive.text(locomotives), tonnes, metres, marks);
    }

    Particulars describedAs(Consist consist) {
        return new Particulars(
                index,
                consist.weight(),
                wagons,
                axles,
                consist.length(),
                consist.marks(),
                consist.locomotive().equals(Locomotive.text(locomotives))
                        ? locomotives
                        : Locomotive.allOf(consist.locomotive(), locomotives),
                crew);
    }

    private static Optional<Load.Mark> limiting(Consist.Mark mark) {
        return switch (mark) {
            case HEAVY -> Optional.of(Load.Mark.HEAVY);
            case LONG -> Optional.of(Load.Mark.LONG);
            case EXPLOSIVES -> Optional.of(Load.Mark.EXPLOSIVES);
            case OUT_OF_GAUGE -> Optional.of(Load.Mark.OUT_OF_GAUGE);
            case DANGEROUS_GOODS, PEOPLE_ON_BOARD, DRIVER_ALONE -> Optional.empty();
        };
    }
}
