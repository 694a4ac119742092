package dc1520.server.annotation;

import dc1520.railway.line.LineSection;
import dc1520.server.core.Desk;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks that a mark is valid, and that this person may enter it. */
record MarkRules(Desk desk) {
    private static final int LONGEST_TEXT = 300;
    private static final int MOST_DAYS = 366;
    private static final int LEAST_SPEED = 5;
    private static final int MOST_SPEED = 250;
    private static final int MOST_MINUTES = 2880;
    private static final int LONGEST_NAME = 80;

    /** Whoever works a station may explain and remark. Closing and restricting track is for dispatchers. */
    Optional<Phrase> against(Person person, Mark mark) {
        boolean explains = mark.subject() instanceof Subject.Remark || mark.subject() instanceof Subject.Delay;
        return Phrase.of("annotation.not-allowed")
                .when(!person.role().dispatches() && !(explains && person.role() == Role.DUTY))
                .or(() -> Phrase.of("annotation.no-such-place")
                        .when(!desk.owns(mark.place().station())
                                || mark.place().sections(desk.line()).isEmpty()));
    }

    Optional<Phrase> against(Mark mark) {
        Duration limit = Duration.ofDays(MOST_DAYS);
        return Phrase.of("annotation.ends-before-start")
                .when(mark.until().isBefore(mark.from()))
                .or(() -> Phrase.of("annotation.too-far", "days", MOST_DAYS)
                        .when(mark.from().isBefore(desk.now().minus(limit))
                                || mark.until().isAfter(desk.now().plus(limit))))
                .or(() -> Phrase.of("annotation.long-text", "most", LONGEST_TEXT)
                        .when(mark.text().length() > LONGEST_TEXT))
                .or(() -> againstSubject(mark));
    }

    private Optional<Phrase> againstSubject(Mark mark) {
        if (mark.subject() instanceof Subject.Remark) {
            return Phrase.of("annotation.no-text").when(mark.text().isBlank());
        }
        if (mark.subject() instanceof Subject.Delay delay) {
            return Phrase.of("annotation.bad-minutes", "most", MOST_MINUTES)
                    .when(delay.minutes() < 1 || delay.minutes() > MOST_MINUTES)
                    .or(() -> Phrase.of("annotation.no-train")
                            .when(Stream.of(delay.run().text(), delay.number())
                                    .anyMatch(name -> name.isBlank() || name.length() > LONGEST_NAME)));
        }
        return Phrase.of("annotation.ends-before-start")
                .when(mark.until().equals(mark.from()))
                .or(() -> mark.subject() instanceof Subject.Restriction restriction
                        ? against(restriction, mark.place())
                        : Optional.empty());
    }

    private Optional<Phrase> against(Subject.Restriction restriction, Place place) {
        return Phrase.of("annotation.bad-speed", "least", LEAST_SPEED, "most", MOST_SPEED)
                .when(restriction.speedKmh() < LEAST_SPEED || restriction.speedKmh() > MOST_SPEED)
                .or(() -> Phrase.of("annotation.bad-stretch")
                        .when(restriction
                                .stretch()
                                .filter(stretch -> !within(stretch, place))
                                .isPresent()));
    }

    private boolean within(Subject.Stretch stretch, Place place) {
        List<LineSection> sections = place.lineSections(desk.line());
        return stretch.low() < stretch.high()
                && !sections.isEmpty()
                && sections.stream()
                        .allMatch(section -> stretch.offsetsOn(section).isPresent());
    }
}
