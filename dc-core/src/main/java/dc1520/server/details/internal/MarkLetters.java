package dc1520.server.details.internal;

import dc1520.railway.id.LookAlikes;
import dc1520.server.train.Consist;
import java.util.Optional;
import java.util.stream.Stream;

/** The letters by which marks are written beside a train's number. */
public final class MarkLetters {

    private MarkLetters() {}

    public static String of(Consist.Mark mark) {
        return switch (mark) {
            case HEAVY -> "Т";
            case LONG -> "Д";
            case EXPLOSIVES -> "ВМ";
            case OUT_OF_GAUGE -> "Н";
            case DANGEROUS_GOODS -> "ОГ";
            case PEOPLE_ON_BOARD -> "Л";
            case DRIVER_ALONE -> "М";
        };
    }

    /** The mark with these letters or this name. The degree of an out-of-gauge load, as in Н-0220, is passed over. */
    public static Optional<Consist.Mark> read(String text) {
        String folded = LookAlikes.fold(text.replace('-', '_')).replaceFirst("^Н_?\\d+$", "Н");
        return Stream.of(Consist.Mark.values())
                .filter(mark ->
                        of(mark).equals(folded) || LookAlikes.fold(mark.name()).equals(folded))
                .findFirst();
    }
}
