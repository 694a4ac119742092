package dc1520.railway.timetable;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads how long a train stands: 2, 0,5, 1½ or "2 мин" in minutes, "30 с", or a time cell. */
final class TypedDwell {
    private static final Pattern MINUTES =
            Pattern.compile("(\\d{1,3}(?:\\.\\d\\d?)?|\\.5) ?(?:'|(?:m|min|м|мин|хв)\\.?)?");
    private static final Pattern SECONDS = Pattern.compile("(\\d{1,3}) ?(?:\"|(?:s|sec|с|сек)\\.?)");
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]\\d):([0-5]\\d)");

    private TypedDwell() {}

    /** Empty for anything else, such as 0:30, which may be seconds or minutes. */
    static Optional<Duration> find(String cell) {
        String text =
                TypedText.plain(cell).replaceFirst(" ?(½|(?<!\\d)1/2)", ".5").replace(',', '.');
        Matcher minutes = MINUTES.matcher(text);
        if (minutes.matches()) {
            return Optional.of(Duration.ofSeconds(Math.round(Double.parseDouble(minutes.group(1)) * 60)));
        }
        Matcher seconds = SECONDS.matcher(text);
        if (seconds.matches()) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(seconds.group(1))));
        }
        Matcher clock = CLOCK.matcher(text);
        return clock.matches() ? Optional.of(Duration.parse(clock.replaceFirst("PT$1H$2M$3S"))) : Optional.empty();
    }
}
