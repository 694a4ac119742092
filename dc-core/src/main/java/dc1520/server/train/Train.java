package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.railway.id.Direction;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.RunId;
import dc1520.server.core.View;
import java.util.List;
import java.util.Optional;

/**
 * A train as the describer knows it.
 *
 * @param direction the way it is heading, on the station plan or line section that its head is on
 * @param sections where it is, head first; never empty
 * @param length metres, or 0 where unknown
 * @param system whether the describer made the number up
 * @param uncertain whether the number or the place may be wrong
 * @param consist what people have entered about it
 * @param call the index of the planned call that it is at, until its head has left that station, and then of the one that
 *     it is heading for; empty without a plan, or once it has left its planned way for good
 * @param unreported whether it is on track that reports nothing, so that {@code sections} is only where it is believed to be
 */
public record Train(
        RunId run,
        String number,
        Category category,
        @JsonProperty("parity") Direction direction,
        List<SectionId> sections,
        double length,
        boolean system,
        boolean uncertain,
        Consist consist,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Integer> call,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean unreported)
        implements View {

    /** A train on detected track, at no planned call. */
    public Train(
            RunId run,
            String number,
            Category category,
            Direction direction,
            List<SectionId> sections,
            double length,
            boolean system,
            boolean uncertain,
            Consist consist) {
        this(run, number, category, direction, sections, length, system, uncertain, consist, Optional.empty(), false);
    }

    public SectionId head() {
        return sections.get(0);
    }

    Train with(Consist other, double metres) {
        return new Train(
                run, number, category, direction, sections, metres, system, uncertain, other, call, unreported);
    }

    @Override
    public String topic() {
        return "train";
    }

    @Override
    public String key() {
        return run.text();
    }

    /** @deprecated Give a {@link Direction}. */
    @Deprecated
    public Train(
            RunId run,
            String number,
            Category category,
            Parity parity,
            List<SectionId> sections,
            double length,
            boolean system,
            boolean uncertain,
            Consist consist) {
        this(run, number, category, parity.direction(), sections, length, system, uncertain, consist);
    }

    /** @deprecated Use {@link #direction}. */
    @Deprecated
    public Parity parity() {
        return Parity.of(direction);
    }
}
