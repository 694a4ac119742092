package dc1520.railway.folder;

import dc1520.railway.address.AddressCsv;
import dc1520.railway.address.AddressTable;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Station;
import dc1520.railway.route.Route;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A digest of what a station's commands and indications mean: its objects, its routes and its addresses. Comments, the
 * order of rows, the drawing and the other stations do not enter it.
 */
final class DataVersion {
    private static final int BYTES = 8;

    private DataVersion() {}

    static String of(Station station, List<Route> routes, AddressTable addresses) {
        String facts = Stream.of(
                        station.objects().stream().map(ObjectId::key),
                        routes.stream().map(DataVersion::describe),
                        addresses.twoBlocksClear().keySet().stream().map(signal -> signal.key() + " has four aspects"),
                        AddressCsv.write(addresses).lines())
                .flatMap(Function.identity())
                .sorted()
                .collect(Collectors.joining("\n"));
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(facts.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java runtime has SHA-256", impossible);
        }
    }

    private static String describe(Route route) {
        List<String> points = route.lockedPoints().entrySet().stream()
                .map(lie -> lie.getKey().name() + lie.getValue().sign())
                .sorted()
                .toList();
        List<String> sections = Stream.of(route.sections(), route.fouling(), route.overlap())
                .map(group -> group.stream().map(SectionId::name).collect(Collectors.joining(" ")))
                .toList();
        return String.join(
                "|", route.id().key(), route.signal().name(), route.end().key(), points + "", sections + "");
    }
}
