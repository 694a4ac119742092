package dc1520.server.details.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** @param number empty where unknown */
public record Locomotive(String series, String number, Position position) {
    private static final String BETWEEN = " + ";
    private static final Pattern NUMBERED = Pattern.compile("(.+)-(\\d\\S*)");

    public enum Position {
        HEAD,
        BANKING
    }

    /** Reads {@code ВЛ80С-1234}. Any other text is all series. */
    public static Locomotive of(String text, Position position) {
        Matcher numbered = NUMBERED.matcher(text);
        return numbered.matches()
                ? new Locomotive(numbered.group(1), numbered.group(2), position)
                : new Locomotive(text, "", position);
    }

    /** Reads what {@link #text(List)} writes. One that the train has already keeps its position. */
    static List<Locomotive> allOf(String text, List<Locomotive> present) {
        return Stream.of(text.split(Pattern.quote(BETWEEN)))
                .filter(name -> !name.isBlank())
                .map(name -> present.stream()
                        .filter(known -> known.text().equals(name))
                        .findFirst()
                        .orElseGet(() -> of(name, Position.HEAD)))
                .toList();
    }

    static String text(List<Locomotive> all) {
        return all.stream().map(Locomotive::text).collect(Collectors.joining(BETWEEN));
    }

    public String text() {
        return number.isEmpty() ? series : series + "-" + number;
    }
}
