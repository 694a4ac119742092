package dc1520.server.planchange.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.Load;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is to change in a run's plan. Each action reads the fields that its comment names, and no others.
 *
 * @param via a station that the way must pass
 * @param over a line section that the way must take
 * @param length metres
 */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
public record PlanEdit(
        Action action,
        Optional<StationId> station,
        Optional<StationId> to,
        Optional<StationId> via,
        Optional<LineSectionId> over,
        Optional<Instant> time,
        Optional<Integer> minutes,
        Optional<String> track,
        Optional<String> number,
        Optional<SectionId> section,
        Optional<Double> length,
        Optional<Load> load) {

    /** Wherever a way is found, {@code via} and {@code over} may steer it. */
    public enum Action {
        /**
         * A train {@code number} will leave {@code station} for {@code to} at {@code time}, perhaps from {@code track},
         * with a {@code length} and a {@code load}. Given a run, it replaces that run's announcement.
         */
        ANNOUNCE,
        /** A path to {@code to} for a run or, given none, for the occupancy in {@code section} as {@code number}. */
        RUN_TO,
        /** The train does not run or, given a later {@code station}, does not run beyond it. */
        CANCEL,
        /** Cancels a train that the timetable does not have. */
        WITHDRAW,
        /** It ends at {@code station}. */
        END_SHORT,
        /** It starts at {@code station}. */
        START_FURTHER,
        /** It goes on from its end to {@code to}. */
        EXTEND,
        /** It takes another way to its end, or to {@code to}. */
        DIVERT,
        /** It leaves {@code station}, or else runs all that is left, at {@code time} or later by {@code minutes}. */
        RETIME,
        /** It stops at {@code station}, which may be a halt, for {@code minutes}. */
        ADD_STOP,
        DROP_STOP,
        /** It reverses at {@code station}, and leaves at {@code time} as {@code number} for {@code to} or its origin. */
        TURN_BACK,
        /** It stays on {@code track} of {@code station}, without its locomotive. */
        STABLE,
        /** A stabled train leaves at {@code time} as {@code number}, for {@code to} or its former end. */
        RAISE,
        /** Takes back the last change that is in force. */
        UNDO
    }

    public static Builder of(Action action) {
        return new Builder(action);
    }

    /** A field that is given as null stays absent. */
    public static final class Builder {
        private final Action action;
        private @Nullable StationId station;
        private @Nullable StationId to;
        private @Nullable StationId via;
        private @Nullable LineSectionId over;
        private @Nullable Instant time;
        private @Nullable Integer minutes;
        private @Nullable String track;
        private @Nullable String number;
        private @Nullable SectionId section;
        private @Nullable Double length;
        private @Nullable Load load;

        private Builder(Action action) {
            this.action = action;
        }

        public Builder station(@Nullable StationId value) {
            station = value;
            return this;
        }

        public Builder to(@Nullable StationId value) {
            to = value;
            return this;
        }

        public Builder via(@Nullable StationId value) {
            via = value;
            return this;
        }

        public Builder over(@Nullable LineSectionId value) {
            over = value;
            return this;
        }

        public Builder time(@Nullable Instant value) {
            time = value;
            return this;
        }

        public Builder minutes(@Nullable Integer value) {
            minutes = value;
            return this;
        }

        public Builder track(@Nullable String value) {
            track = value;
            return this;
        }

        public Builder number(@Nullable String value) {
            number = value;
            return this;
        }

        public Builder section(@Nullable SectionId value) {
            section = value;
            return this;
        }

        public Builder length(@Nullable Double value) {
            length = value;
            return this;
        }

        public Builder load(@Nullable Load value) {
            load = value;
            return this;
        }

        public PlanEdit build() {
            return new PlanEdit(
                    action,
                    Optional.ofNullable(station),
                    Optional.ofNullable(to),
                    Optional.ofNullable(via),
                    Optional.ofNullable(over),
                    Optional.ofNullable(time),
                    Optional.ofNullable(minutes),
                    Optional.ofNullable(track),
                    Optional.ofNullable(number),
                    Optional.ofNullable(section),
                    Optional.ofNullable(length),
                    Optional.ofNullable(load));
        }
    }
}
