package dc1520.server.train;

import dc1520.server.core.internal.Merge;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a train is made of.
 *
 * @param weight tonnes, or 0 where unknown
 * @param length metres, or 0 to go by the plan
 */
public record Consist(String locomotive, int weight, int length, List<Mark> marks) {
    public static final Consist UNKNOWN = new Consist("", 0, 0, List.of());

    /** What calls for special handling. */
    public enum Mark {
        DANGEROUS_GOODS,
        OUT_OF_GAUGE,
        HEAVY,
        LONG,
        PEOPLE_ON_BOARD,
        DRIVER_ALONE,
        EXPLOSIVES
    }

    public Consist {
        marks = marks.stream().distinct().sorted().toList();
    }

    /** A label may go to a server of the first release, which cannot read a later mark. */
    Consist inLabel() {
        return new Consist(
                locomotive,
                weight,
                length,
                marks.stream().filter(mark -> mark != Mark.EXPLOSIVES).toList());
    }

    /** This consist with what a person changed from one version of it to another. */
    Consist edited(Consist seen, Consist wanted, Merge merge) {
        return new Consist(
                merge.field(seen.locomotive, wanted.locomotive, locomotive),
                merge.field(seen.weight, wanted.weight, weight),
                merge.field(seen.length, wanted.length, length),
                Stream.of(Mark.values())
                        .filter(mark -> merge.field(
                                seen.marks.contains(mark), wanted.marks.contains(mark), marks.contains(mark)))
                        .toList());
    }
}
