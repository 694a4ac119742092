package dc1520.railway.address;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.route.Route;
import dc1520.railway.table.Column;
import dc1520.railway.table.CsvWriter;
import dc1520.railway.table.Table;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** An address table as a file that a spreadsheet can edit. */
public final class AddressCsv {
    private AddressCsv() {}

    public static String write(AddressTable table) {
        StringBuilder text = new StringBuilder();
        CsvWriter out = new CsvWriter(text)
                .row(AddressRowReader.COLUMNS.stream().map(Column::name).toList());
        for (AddressTable.Row row : table.rows()) {
            boolean packed = !row.space().holdsBits() && !(row.function() instanceof Meaning.Measured);
            out.row(
                    AddressRowReader.word(row.object().kind()),
                    row.object().name(),
                    row.function().text(),
                    AddressRowReader.word(row.space()),
                    row.address(),
                    packed ? row.bit() : "",
                    row.inverted() ? "yes" : "",
                    row.function() instanceof Meaning.Measured measured ? plain(measured.scale()) : "");
        }
        return text.toString();
    }

    private static String plain(double scale) {
        return BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString();
    }

    /**
     * Reads CSV or XLSX and tells of every problem in it. The result holds the sound rows, and is of no use for running
     * if there was an error.
     *
     * @param routes the station's own
     */
    public static AddressTable read(
            String file, byte[] content, Line line, StationId station, List<Route> routes, Consumer<Problem> problems) {
        AddressRowReader reader = new AddressRowReader(line, line.station(station), routes);
        AddressTableCheck check = new AddressTableCheck(problems);
        try {
            Table.read(file, content, AddressRowReader.COLUMNS).forEach(row -> {
                try {
                    check.add(reader.read(row), row.place());
                } catch (BadInput bad) {
                    bad.problems().forEach(problems);
                }
            });
            check.finish(new Place(file, 0), DefaultTable.expected(line, station, routes));
        } catch (BadInput bad) {
            bad.problems().forEach(problems);
        }
        return AddressTable.on(line, station, check.rows());
    }
}
