package dc1520.server.details.internal;

import dc1520.server.core.Phrase;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Some of a train's details. The others are to stay as they are.
 *
 * @param details those of the values that count. One that is unknown there is erased.
 */
public record GivenDetails(Particulars values, List<Detail> details) {
    public static final GivenDetails NONE = new GivenDetails(Particulars.UNKNOWN, List.of());

    private static final int MOST_TONNES = 50_000;
    private static final int MOST_WAGONS = 700;
    private static final int MOST_AXLES = 2800;
    private static final int MOST_METRES = 10_000;
    private static final int MOST_LOCOMOTIVES = 6;
    private static final int LONGEST_NAME = 60;
    private static final Duration REPORTED_WITHIN = Duration.ofHours(48);

    public GivenDetails {
        details = details.stream().distinct().sorted().toList();
        values = Particulars.UNKNOWN.with(details, values);
    }

    /** All that is known in these particulars. */
    public static GivenDetails of(Particulars values) {
        return changing(Particulars.UNKNOWN, values);
    }

    static GivenDetails changing(Particulars from, Particulars to) {
        return new GivenDetails(
                to,
                Stream.of(Detail.values())
                        .filter(detail -> detail.differs(from, to))
                        .toList());
    }

    public GivenDetails only(Predicate<Detail> kept) {
        return new GivenDetails(values, details.stream().filter(kept).toList());
    }

    /** These, and the other's in place of them where both give one. */
    public GivenDetails and(GivenDetails other) {
        return new GivenDetails(
                other.over(values),
                Stream.concat(details.stream(), other.details.stream()).toList());
    }

    public Particulars over(Particulars present) {
        return present.with(details, values);
    }

    /** Why no train can have these values. */
    public Optional<Phrase> fault(Instant now) {
        return Phrase.of("details.bad-index", "index", values.index())
                .when(!values.index().isEmpty()
                        && !Particulars.index(values.index()).equals(Optional.of(values.index())))
                .or(() -> outOfRange(Detail.TONNES, values.tonnes(), MOST_TONNES))
                .or(() -> outOfRange(Detail.WAGONS, values.wagons(), MOST_WAGONS))
                .or(() -> outOfRange(Detail.AXLES, values.axles(), MOST_AXLES))
                .or(() -> outOfRange(Detail.METRES, values.metres(), MOST_METRES))
                .or(() -> outOfRange(Detail.LOCOMOTIVES, values.locomotives().size(), MOST_LOCOMOTIVES))
                .or(() -> Phrase.of("details.bad-locomotive", "most", LONGEST_NAME)
                        .when(values.locomotives().stream()
                                .anyMatch(each ->
                                        each.series().isBlank() || each.text().length() > LONGEST_NAME)))
                .or(() -> Phrase.of("details.bad-driver", "most", LONGEST_NAME)
                        .when(values.crew().driver().length() > LONGEST_NAME))
                .or(() -> values.crew()
                        .reported()
                        .filter(at -> Duration.between(at, now).abs().compareTo(REPORTED_WITHIN) > 0)
                        .map(any -> Phrase.of("details.bad-reporting-time", "hours", REPORTED_WITHIN.toHours())));
    }

    private static Optional<Phrase> outOfRange(Detail detail, int value, int most) {
        return Phrase.of("details.out-of-range", "most", most)
                .ofKind(detail.name())
                .when(value < 0 || value > most);
    }
}
