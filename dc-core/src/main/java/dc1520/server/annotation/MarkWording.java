package dc1520.server.annotation;

import dc1520.railway.line.Line;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.Minutes;
import java.time.Instant;
import java.time.format.DateTimeFormatter;

/** Words marks for the journal, the hand-over summary and refusals. */
record MarkWording(Line line) {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("dd.MM HH:mm");

    Phrase summary(Mark mark) {
        String place = mark.place().words(line);
        String from = time(mark.from());
        String until = time(mark.until());
        String text = mark.text();
        if (mark.subject() instanceof Subject.Possession) {
            return Phrase.of("annotation.possession", "place", place, "from", from, "until", until, "text", text);
        } else if (mark.subject() instanceof Subject.Restriction restriction) {
            return Phrase.of(
                    "annotation.restriction",
                    "speed",
                    restriction.speedKmh(),
                    "place",
                    place,
                    "from",
                    from,
                    "until",
                    until,
                    "text",
                    text);
        } else if (mark.subject() instanceof Subject.Delay delay) {
            return Phrase.of(
                    "annotation.delay",
                    "number",
                    delay.number(),
                    "minutes",
                    delay.minutes(),
                    "place",
                    place,
                    "cause",
                    delay.cause(),
                    "text",
                    text);
        }
        return Phrase.of("annotation.note", "place", place, "from", from, "text", text);
    }

    Phrase closed(Mark possession) {
        return Phrase.of("veto.possession", "place", possession.place().words(line), "until", time(possession.until()));
    }

    Phrase stale(Annotation present) {
        return Phrase.of("annotation.stale", "author", present.changedBy(), "time", time(present.changed()));
    }

    private String time(Instant instant) {
        return CLOCK.format(Minutes.of(instant, line.timeZone()));
    }
}
