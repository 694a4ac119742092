package dc1520.railway.folder;

import dc1520.railway.Railway;
import dc1520.railway.address.AddressCsv;
import dc1520.railway.line.Station;
import dc1520.railway.timetable.FeedLayout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Writes new line folders. Nothing is overwritten, and a folder that cannot be finished is not left behind. */
public final class NewLine {
    private NewLine() {}

    /** A commented line of three stations, with its address tables and a small timetable. */
    public static Railway starter(Path out) {
        return create(out, folder -> {
            for (String name : List.of(LineFile.NAME, "timetable.csv")) {
                write(folder.resolve(name), Format.resource("starter/" + name));
            }
        });
    }

    /**
     * A line of template stations laid out from a feed, with the feed's timetable.
     *
     * @param tracks of the trunk, 1 or 2; branches are single track
     */
    public static Railway fromFeed(FeedLayout feed, int tracks, Path out) {
        return create(out, folder -> {
            write(folder.resolve(LineFile.NAME), new FeedLine(feed, tracks).text());
            feed.writeTimetable(folder);
        });
    }

    /** Writes the default address table of each station that has none, and gives the files written. */
    public static List<Path> addMissingAddressTables(Path folder) {
        return writeMissingTables(folder, LineFolder.read(folder));
    }

    private static Railway create(Path out, Consumer<Path> describe) {
        try (StagedFolder staged = new StagedFolder(out)) {
            describe.accept(staged.path());
            for (Format format : Format.values()) {
                write(
                        staged.path().resolve("schema").resolve(format.schemaFile()),
                        Format.resource(format.schemaFile()));
            }
            Railway railway = LineFolder.read(staged.path());
            writeMissingTables(staged.path(), railway);
            staged.publish();
            return railway;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<Path> writeMissingTables(Path folder, Railway railway) {
        List<Path> written = new ArrayList<>();
        FolderFiles files = new FolderFiles.OnDisk(folder);
        for (Station station : railway.line().stations()) {
            if (StationFiles.ADDRESSES.of(station.id(), files).isEmpty()) {
                Path table = folder.resolve(StationFiles.ADDRESSES.usual(station.id()));
                // The byte-order mark makes spreadsheets read the Cyrillic names as UTF-8.
                write(table, "\uFEFF" + AddressCsv.write(railway.addresses(station.id())));
                written.add(table);
            }
        }
        return written;
    }

    private static void write(Path file, String text) {
        Path partial = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(partial, text);
            Files.move(partial, file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
