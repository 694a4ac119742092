package dc1520.server.backup;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * What a backup holds.
 *
 * @param taken the instant at which the database was seen
 * @param migrations the versions of the migrations that the database had, in order
 * @param weeks the Mondays of the journal's partitions
 * @param sequences the last value of each that has been used
 */
public record Contents(
        Instant taken,
        List<String> migrations,
        List<Table> tables,
        List<LocalDate> weeks,
        Map<String, Long> sequences) {

    public record Table(String name, List<String> columns, long rows) {}

    public long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }
}
