package dc1520.railway.folder;

import dc1520.railway.Railway;
import dc1520.railway.address.AddressCsv;
import dc1520.railway.layout.internal.LineInference;
import dc1520.railway.line.Station;
import dc1520.railway.timetable.FeedLayout;
import dc1520.railway.timetable.LocatedFeed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Writes new line folders. Nobody's work is overwritten, and a folder that cannot be finished is not left behind. */
public final class NewLine {
    private NewLine() {}

    /** A commented line of three stations, with its address tables and a small timetable. */
    public static Railway starter(Path out) {
        return create(out, folder -> {
            for (String name : List.of(LineFile.NAME, "timetable.csv")) {
                write(folder.resolve(name), YamlFormat.resource("starter/" + name));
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
            write(folder.resolve(LineFile.NAME), new FeedLineYaml(feed, tracks).text());
            feed.writeTimetable(folder);
        });
    }

    /**
     * A line with the shape, stations, halts and tracks that a feed's trains need, and the feed's timetable.
     *
     * @param guesses is told what was inferred, a sentence or two at a time, once the folder is written
     */
    public static Railway inferred(LocatedFeed feed, Path out, Consumer<String> guesses) {
        InferredLineYaml yaml = new InferredLineYaml(feed, LineInference.of(feed));
        Railway railway = create(out, folder -> {
            write(folder.resolve(LineFile.NAME), yaml.text());
            feed.writeTimetable(folder);
        });
        yaml.guesses().forEach(guesses);
        return railway;
    }

    /**
     * Writes the default address table of each equipped station that has none, and gives the files written. Tables that it wrote
     * before and that nobody has edited are brought up to date, or removed if no station has their id.
     */
    public static List<Path> addMissingAddressTables(Path folder) {
        return addMissingAddressTables(folder, removed -> {});
    }

    /** The same, and tells of each table that it removes. */
    public static List<Path> addMissingAddressTables(Path folder, Consumer<Path> removed) {
        return writeMissingTables(folder, LineFolder.read(folder), removed);
    }

    private static Railway create(Path out, Consumer<Path> describe) {
        try (StagedFolder staged = new StagedFolder(out)) {
            describe.accept(staged.path());
            for (YamlFormat format : YamlFormat.values()) {
                write(
                        staged.path().resolve("schema").resolve(format.schemaFile()),
                        YamlFormat.resource(format.schemaFile()));
            }
            Railway railway = LineFolder.read(staged.path());
            writeMissingTables(staged.path(), railway, removed -> {});
            staged.publish();
            return railway;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<Path> writeMissingTables(Path folder, Railway railway, Consumer<Path> removed) {
        FolderFiles files = new FolderFiles.OnDisk(folder);
        UneditedAddressTables unedited = new UneditedAddressTables(files);
        Map<String, byte[]> former = new HashMap<>();
        for (String name : StationFiles.ADDRESSES.present(files)) {
            files.bytes(name).filter(unedited::has).ifPresent(content -> former.put(name, content));
        }
        Map<Path, String> tables = new LinkedHashMap<>();
        Set<String> digests = new TreeSet<>();
        former.values().forEach(content -> digests.add(UneditedAddressTables.digest(content)));
        for (Station station : railway.line().stations()) {
            String name = StationFiles.ADDRESSES.usual(station.id());
            byte[] before = former.remove(name);
            if (station.equipped()
                    && (before != null
                            || StationFiles.ADDRESSES.of(station.id(), files).isEmpty())) {
                // The byte-order mark makes spreadsheets read the Cyrillic names as UTF-8.
                String text = "\uFEFF" + AddressCsv.write(railway.addresses(station.id()));
                String digest = UneditedAddressTables.digest(text.getBytes(StandardCharsets.UTF_8));
                digests.add(digest);
                if (before == null || !digest.equals(UneditedAddressTables.digest(before))) {
                    tables.put(folder.resolve(name), text);
                }
            }
        }
        // The list goes first and has the former tables too, so that a run which is cut short leaves a sound folder.
        if (!tables.isEmpty()) {
            write(folder.resolve(UneditedAddressTables.LIST), String.join("\n", digests) + "\n");
        }
        tables.forEach(NewLine::write);
        for (String name : new TreeSet<>(former.keySet())) {
            delete(folder.resolve(name));
            removed.accept(folder.resolve(name));
        }
        return List.copyOf(tables.keySet());
    }

    private static void delete(Path file) {
        try {
            Files.delete(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void write(Path file, String text) {
        Path partial = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(partial, text);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
