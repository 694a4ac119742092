package dc1520.server.train;

import java.util.List;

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
        DRIVER_ALONE
    }

    public Consist {
        marks = marks.stream().distinct().sorted().toList();
    }
}
