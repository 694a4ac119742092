package dc1520.server.annotation;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.railway.line.LineSection;
import dc1520.railway.plan.RunId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kind of a mark, with the details that belong to that kind. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Subject.Possession.class, name = "possession"),
    @JsonSubTypes.Type(value = Subject.Restriction.class, name = "restriction"),
    @JsonSubTypes.Type(value = Subject.Remark.class, name = "note"),
    @JsonSubTypes.Type(value = Subject.Delay.class, name = "delay")
})
public sealed interface Subject {
    /** The place is closed for work, and no route may be set into it. */
    record Possession() implements Subject {}

    /**
     * A temporary speed limit.
     *
     * @param stretch the part of a line section that it covers; empty for the whole place
     */
    record Restriction(int speedKmh, Optional<Stretch> stretch) implements Subject {}

    /** Only the entry's text. */
    record Remark() implements Subject {}

    /** Why a train lost some minutes there. One delay may be shared out among several entries. */
    record Delay(RunId run, String number, DelayCause cause, int minutes) implements Subject {}

    /** Kilometres of a line section in metres, the lower first. */
    record Stretch(double low, double high) {
        /** Its two ends as offsets along a section, rising, if the section has both. Of a kilometre that it has twice, the farther counts. */
        public Optional<List<Double>> offsetsOn(LineSection section) {
            List<Double> lows = section.kilometres().offsetsOf(low);
            List<Double> highs = section.kilometres().offsetsOf(high);
            List<Double> all =
                    Stream.concat(lows.stream(), highs.stream()).sorted().toList();
            return lows.isEmpty() || highs.isEmpty()
                    ? Optional.empty()
                    : Optional.of(List.of(all.get(0), all.get(all.size() - 1)));
        }
    }
}
