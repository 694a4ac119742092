package dc1520.railway.folder;

import dc1520.railway.address.AddressTable;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import dc1520.railway.table.TextFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recognises the address tables that {@code dc init} wrote and nobody has edited. No edit can be lost in them, so they
 * are brought up to date when their station changes, where an edited table gets errors.
 */
final class UneditedAddressTables {
    /** Holds a digest of each table as it was written. */
    static final String LIST = "addresses/.unedited";

    private static final Column SPACE = Column.required("space");
    private static final Column ADDRESS = Column.required("address");

    private static final Pattern STATION_ID = Pattern.compile("(?m)^station,[^,\\n]*,");

    private record Use(ObjectId object, String function) {
        static Use of(AddressTable.Row row) {
            return new Use(row.object(), row.function().text());
        }
    }

    private final Set<String> digests;

    UneditedAddressTables(FolderFiles files) {
        digests = files.bytes(LIST).stream()
                .flatMap(content -> new String(content, StandardCharsets.UTF_8).lines())
                .collect(Collectors.toSet());
    }

    boolean has(byte[] table) {
        return !digests.isEmpty() && digests.contains(digest(table));
    }

    /** Version control may change the line endings, and a replacement over the whole folder the station's id. */
    static String digest(byte[] table) {
        String text = STATION_ID
                .matcher(new String(table, StandardCharsets.UTF_8))
                .replaceAll("station,,")
                .replace("\r", "");
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** The table under the id that its station has now. */
    static byte[] renamed(byte[] table, StationId station) {
        return STATION_ID
                .matcher(new String(table, StandardCharsets.UTF_8))
                .replaceAll("station," + station + ",")
                .getBytes(StandardCharsets.UTF_8);
    }

    /**
     * The default table of the station as it is now, at the addresses of the file. A device may have been wired by the
     * file, so no row moves, and new rows take addresses that the file never used.
     *
     * @param stillValid the rows of the file whose objects the station still has
     */
    static AddressTable following(AddressTable wanted, AddressTable stillValid, StationFiles.Found file) {
        Map<AddressTable.Space, Integer> free = new EnumMap<>(AddressTable.Space.class);
        String text = TextFile.decode(file.shown(), file.content());
        for (Row row : Table.parse(file.shown(), text, List.of(SPACE, ADDRESS)).rows()) {
            free.merge(
                    AddressTable.Space.valueOf(row.text(SPACE).toUpperCase(Locale.ROOT)),
                    row.integer(ADDRESS) + 1,
                    Math::max);
        }
        return following(wanted, stillValid, free);
    }

    /** The wanted table at the addresses of a former one, with its new rows after those. */
    static AddressTable following(AddressTable wanted, AddressTable former) {
        Map<AddressTable.Space, Integer> free = new EnumMap<>(AddressTable.Space.class);
        Stream.of(AddressTable.Space.values()).forEach(space -> free.put(space, former.size(space)));
        return following(wanted, former, free);
    }

    private static AddressTable following(
            AddressTable wanted, AddressTable stillValid, Map<AddressTable.Space, Integer> free) {
        Map<Use, AddressTable.Row> kept = new HashMap<>();
        stillValid.rows().forEach(row -> kept.put(Use.of(row), row));
        List<AddressTable.Row> rows = new ArrayList<>();
        for (AddressTable.Row row : wanted.rows()) {
            rows.add(kept.computeIfAbsent(
                    Use.of(row),
                    use -> new AddressTable.Row(
                            row.object(),
                            row.function(),
                            row.space(),
                            free.merge(row.space(), 1, Integer::sum) - 1,
                            false)));
        }
        return new AddressTable(wanted.station(), rows, wanted.twoBlocksClear());
    }
}
