package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.table.Archive;
import dc1520.railway.table.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a timetable from a GTFS feed (zip or folder) or a table (CSV or XLSX). Every fault is a {@link BadInput}. */
public final class TimetableFile {
    /** The folder, inside a line's, that holds a timetable as a feed. */
    static final String FEED_FOLDER = "timetable";

    private static final List<String> NAMES = List.of("timetable.csv", "timetable.xlsx", "timetable.zip", FEED_FOLDER);

    private TimetableFile() {}

    public static Timetable read(Path path) {
        return Files.isDirectory(path)
                ? new FeedReader(FeedFiles.of(path), FeedChoice.ALL).timetable()
                : read(path.toString(), TextFile.bytes(path, FeedFiles.MAX_BYTES));
    }

    /**
     * Reads the trains of some agencies and routes of a feed. Each is an id or a name, or several with commas between
     * them. An empty list stands for all, and with two empty lists the file may be a table too.
     */
    public static Timetable read(Path path, List<String> agencies, List<String> routes) {
        FeedChoice choice = new FeedChoice(agencies, routes);
        if (choice.all()) {
            return read(path);
        }
        if (Files.isRegularFile(path) && !isFeed(path.toString(), TextFile.bytes(path, FeedFiles.MAX_BYTES))) {
            throw new BadInput(
                    new Place(path.toString(), 0),
                    "agencies and routes are chosen in a GTFS feed, and this is not one");
        }
        return new FeedReader(FeedFiles.of(path), choice).timetable();
    }

    /** Reads content that goes by this name in messages. */
    public static Timetable read(String name, byte[] content) {
        if (Archive.isZip(content)) {
            Archive archive = Archive.open(name, content);
            if (!archive.isWorkbook()) {
                return new FeedReader(FeedFiles.of(name, archive), FeedChoice.ALL).timetable();
            }
        }
        return TableTimetable.read(name, content);
    }

    private static boolean isFeed(String name, byte[] content) {
        return Archive.isZip(content) && !Archive.open(name, content).isWorkbook();
    }

    /** The timetable of a line folder, which is empty if the folder has none. */
    public static Timetable inFolder(Path line) {
        List<String> found =
                NAMES.stream().filter(name -> Files.exists(line.resolve(name))).toList();
        if (found.size() > 1) {
            throw new BadInput(
                    new Place(line.toString(), 0),
                    "a line has one timetable, but here are " + String.join(" and ", found));
        }
        return found.isEmpty() ? Timetable.EMPTY : read(line.resolve(found.get(0)));
    }
}
