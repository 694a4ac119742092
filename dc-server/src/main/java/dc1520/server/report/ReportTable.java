package dc1520.server.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A report's table before translation. Its id and those of its columns are keys of the screens' texts. */
record ReportTable(String id, List<Heading> columns, List<Entry> rows) {

    enum Kind {
        TEXT,
        /** A constant, or a list of them, that the column's {@code terms} translate. */
        TERM,
        COUNT,
        /** A number to one decimal place. */
        TENTHS,
        /** A number to two decimal places. */
        HUNDREDTHS,
        TIME
    }

    /** @param terms where the words for a column of constants are, such as {@code terms:delayCause} */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record Heading(String id, Kind kind, Optional<String> terms) {
        static final Heading NUMBER = text("number");
        static final Heading STATION = text("station");
        static final Heading CATEGORY = term("category", "graph:category");

        static Heading text(String id) {
            return new Heading(id, Kind.TEXT, Optional.empty());
        }

        static Heading term(String id, String terms) {
            return new Heading(id, Kind.TERM, Optional.of(terms));
        }

        static Heading count(String id) {
            return new Heading(id, Kind.COUNT, Optional.empty());
        }

        static Heading tenths(String id) {
            return new Heading(id, Kind.TENTHS, Optional.empty());
        }

        static Heading hundredths(String id) {
            return new Heading(id, Kind.HUNDREDTHS, Optional.empty());
        }

        static Heading time(String id) {
            return new Heading(id, Kind.TIME, Optional.empty());
        }
    }

    /** A row's link to its event on the graph and in the replay. */
    record Lead(AreaId area, Instant at, Optional<RunId> run) {
        static Lead to(Coverage coverage, StationId station, Instant at, Optional<RunId> run) {
            return new Lead(coverage.line().station(station).area(), at, run);
        }
    }

    /**
     * A row.
     *
     * @param total whether it sums up the others, in which case its first cell is empty
     */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record Entry(List<Optional<?>> cells, boolean total, Optional<Lead> lead) {

        /** Takes each cell as a value, or as an {@link Optional} of one. */
        static Entry of(Object... cells) {
            return new Entry(
                    Stream.of(cells)
                            .<Optional<?>>map(cell -> cell instanceof Optional<?> given ? given : Optional.of(cell))
                            .toList(),
                    false,
                    Optional.empty());
        }

        Entry leading(Lead to) {
            return new Entry(cells, total, Optional.of(to));
        }
    }

    /** The same table with its last row as the total, or with no rows if there is nothing to sum up. */
    ReportTable totalled(Function<Object, Entry> sum) {
        List<Entry> all = new ArrayList<>(rows);
        if (!rows.isEmpty()) {
            all.add(new Entry(sum.apply(Optional.empty()).cells(), true, Optional.empty()));
        }
        return new ReportTable(id, columns, all);
    }

    /** A quotient, or empty when nothing was counted. */
    static Optional<Double> ratio(double part, double whole) {
        return whole > 0 ? Optional.of(part / whole) : Optional.empty();
    }

    static double minutes(Duration time) {
        return time.toMillis() / 60_000.0;
    }
}
