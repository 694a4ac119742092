package dc1520.railway.table;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A row of a table, with the line on which it starts. */
public final class Row {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,15}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d\\d?)?");

    private final Place place;
    private final Map<Column, Integer> positions;
    private final List<String> cells;

    Row(Place place, Map<Column, Integer> positions, List<String> cells) {
        this.place = place;
        this.positions = positions;
        this.cells = cells;
    }

    /** A row that a reader has put together from cells that stand apart in the file. */
    public static Row of(Place place, Map<Column, String> values) {
        Map<Column, Integer> positions = new HashMap<>();
        List<String> cells = new ArrayList<>();
        values.forEach((column, value) -> {
            positions.put(column, cells.size());
            cells.add(value);
        });
        return new Row(place, positions, cells);
    }

    /** Every trimmed cell, whether or not it is under a known heading. */
    public List<String> cells() {
        return cells;
    }

    public Place place() {
        return place;
    }

    /** The trimmed cell; empty also where the table has no such column. */
    public String text(Column column) {
        Integer position = positions.get(column);
        return position == null || position >= cells.size() ? "" : cells.get(position);
    }

    public Optional<String> find(Column column) {
        return Optional.of(text(column)).filter(text -> !text.isEmpty());
    }

    /** The cell, which must not be empty. */
    public String require(Column column) {
        return find(column).orElseThrow(() -> bad("'" + column.name() + "' is empty"));
    }

    /** The cell as a number, with a decimal point or comma. */
    public double number(Column column) {
        return decimal(column).doubleValue();
    }

    /** The cell as a whole number, which a spreadsheet may have written as 12.0. */
    public int integer(Column column) {
        try {
            return decimal(column).intValueExact();
        } catch (ArithmeticException fraction) {
            throw bad(column, "a whole number");
        }
    }

    private BigDecimal decimal(Column column) {
        String text = require(column).replace(" ", "").replace(',', '.').replace('−', '-');
        if (!NUMBER.matcher(text).matches()) {
            throw bad(column, "a number");
        }
        return new BigDecimal(text);
    }

    /** A fault of this row, to be thrown. */
    public BadInput bad(String message) {
        return new BadInput(place, message);
    }

    /** A cell that is not what was expected, to be thrown. */
    public BadInput bad(Column column, String expected) {
        String text = text(column);
        String shown = text.length() > 60 ? text.substring(0, 60) + "…" : text;
        return bad(column.name() + " '" + shown + "' is not " + expected);
    }
}
