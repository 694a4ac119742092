package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Archive;
import dc1520.railway.table.Column;
import dc1520.railway.table.Table;
import dc1520.railway.table.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The files of a GTFS feed, in a folder or a zip. */
record FeedFiles(String name, Function<String, Optional<byte[]>> content) {
    /** The largest zip, and the largest file of a feed. */
    static final int MAX_BYTES = 128 << 20;

    private static final String STOP_TIMES = "stop_times.txt";

    static FeedFiles of(Path path) {
        if (Files.isDirectory(path)) {
            return new FeedFiles(
                    path.toString(),
                    file -> Optional.of(path.resolve(file))
                            .filter(Files::exists)
                            .map(found -> TextFile.bytes(found, MAX_BYTES)));
        }
        byte[] content = TextFile.bytes(path, MAX_BYTES);
        if (!Archive.isZip(content)) {
            throw new BadInput(
                    new Place(path.toString(), 0), "a GTFS feed is a zip file or a folder, and this is neither");
        }
        return of(path.toString(), Archive.open(path.toString(), content));
    }

    /** People often zip the folder rather than its files, so the feed may lie deeper in the archive. */
    static FeedFiles of(String name, Archive archive) {
        List<String> paths = archive.paths();
        List<String> folders = paths.stream()
                .filter(path -> path.equals(STOP_TIMES) || path.endsWith("/" + STOP_TIMES))
                .map(path -> path.substring(0, path.length() - STOP_TIMES.length()))
                .toList();
        if (folders.size() != 1) {
            throw new BadInput(
                    new Place(name, 0),
                    folders.isEmpty()
                            ? "the archive is neither a GTFS feed, as it has no " + STOP_TIMES
                                    + ", nor an XLSX workbook"
                            : "the archive holds several feeds; unpack it and name one folder");
        }
        return new FeedFiles(
                name,
                file -> Optional.of(folders.get(0) + file)
                        .filter(paths::contains)
                        .map(path -> archive.read(path, MAX_BYTES)));
    }

    /** A file that a feed may leave out, or leave empty. */
    Optional<Table> find(String file, Column... columns) {
        String path = name + "/" + file;
        return content.apply(file)
                .map(bytes -> TextFile.decode(path, bytes))
                .filter(text -> !text.isBlank())
                .map(text -> Table.parse(path, text, List.of(columns)));
    }

    /** Names the code page of a file that is not in UTF-8, as a feed should be. */
    Optional<Problem> encodingNotice(String file) {
        return content.apply(file).flatMap(bytes -> Table.encodingNotice(name + "/" + file, bytes));
    }

    Table require(String file, Column... columns) {
        return find(file, columns).orElseThrow(() -> bad("a GTFS feed needs " + file + ", which is missing or empty"));
    }

    BadInput bad(String message) {
        return new BadInput(new Place(name, 0), message);
    }
}
