package dc1520.server.traindata;

import com.fasterxml.jackson.annotation.JsonAlias;
import dc1520.server.api.Lookup;
import dc1520.server.details.internal.Crew;
import dc1520.server.details.internal.Detail;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Locomotive;
import dc1520.server.details.internal.MarkLetters;
import dc1520.server.details.internal.Particulars;
import dc1520.server.train.Consist;
import dc1520.server.web.Problems;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Details of a train. One that is left out stays as it is, and one that is 0 or empty is erased.
 *
 * @param length in conventional wagons of 14 m, in place of {@code metres}
 * @param marks each by its letters or its name
 */
record DetailsRequest(
        @Nullable String index,
        @JsonAlias("weight") @Nullable Integer tonnes,
        @Nullable Integer wagons,
        @Nullable Integer axles,
        @Nullable Double length,
        @Nullable Integer metres,
        @Nullable List<@Nullable String> marks,
        @Nullable List<@Nullable LocomotiveRequest> locomotives,
        @Nullable CrewRequest crew) {

    /** @param position {@code head}, which is the default, or {@code banking} */
    record LocomotiveRequest(
            @Nullable String series,
            @Nullable String number,
            @Nullable String position) {}

    record CrewRequest(@Nullable String driver, @Nullable String reported) {}

    GivenDetails given() {
        if (length != null && metres != null) {
            throw Problems.badRequest("Give either 'length' or 'metres'.");
        }
        Particulars values = new Particulars(
                index == null || index.isBlank() ? "" : index(index),
                Objects.requireNonNullElse(tonnes, 0),
                Objects.requireNonNullElse(wagons, 0),
                Objects.requireNonNullElse(axles, 0),
                length == null
                        ? Objects.requireNonNullElse(metres, 0)
                        : (int) Math.rint(length * Particulars.WAGON_METRES),
                marks == null
                        ? List.of()
                        : marks.stream().map(DetailsRequest::mark).toList(),
                locomotives == null
                        ? List.of()
                        : locomotives.stream().map(DetailsRequest::locomotive).toList(),
                crew == null
                        ? Crew.UNKNOWN
                        : new Crew(stripped(crew.driver()), Lookup.instant(crew.reported(), "crew.reported")));
        return new GivenDetails(
                values, Stream.of(Detail.values()).filter(this::gives).toList());
    }

    static String index(String text) {
        return Particulars.index(text)
                .orElseThrow(() -> Problems.badRequest("The field 'index' must be of the form 1234-056-5678."));
    }

    private boolean gives(Detail detail) {
        return switch (detail) {
            case INDEX -> index != null;
            case TONNES -> tonnes != null;
            case WAGONS -> wagons != null;
            case AXLES -> axles != null;
            case METRES -> length != null || metres != null;
            case MARKS -> marks != null;
            case LOCOMOTIVES -> locomotives != null;
            case CREW -> crew != null;
        };
    }

    private static Consist.Mark mark(@Nullable String text) {
        return MarkLetters.read(stripped(text)).orElseGet(() -> Problems.constant(Consist.Mark.class, text, "marks"));
    }

    private static Locomotive locomotive(@Nullable LocomotiveRequest given) {
        LocomotiveRequest one = Problems.required(given, "locomotives");
        return new Locomotive(
                Problems.required(one.series(), "locomotives.series").strip(),
                stripped(one.number()),
                one.position() == null
                        ? Locomotive.Position.HEAD
                        : Problems.constant(Locomotive.Position.class, one.position(), "locomotives.position"));
    }

    private static String stripped(@Nullable String text) {
        return text == null ? "" : text.strip();
    }
}
