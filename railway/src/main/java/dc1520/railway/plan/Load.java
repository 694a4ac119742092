package dc1520.railway.plan;

import java.util.List;

/**
 * What a train carries, as far as that bears on how it may be run.
 *
 * @param tonnes gross, or 0 where unknown
 */
public record Load(int tonnes, List<Mark> marks) {
    public static final Load UNKNOWN = new Load(0, List.of());

    /** The marks that stand beside a train's number: Т, Д, ВМ and Н. */
    public enum Mark {
        HEAVY,
        LONG,
        EXPLOSIVES,
        OUT_OF_GAUGE
    }

    public Load {
        marks = marks.stream().distinct().sorted().toList();
    }

    public boolean has(Mark mark) {
        return marks.contains(mark);
    }
}
