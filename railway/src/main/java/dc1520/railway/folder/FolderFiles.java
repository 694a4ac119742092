package dc1520.railway.folder;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.table.TextFile;
import dc1520.railway.timetable.Holidays;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.TimetableFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of a line folder, on disk or in memory, by their names inside it such as {@code stations/a.yaml}. */
sealed interface FolderFiles {
    /** The name to show in a message. */
    String shown(String name);

    Optional<byte[]> bytes(String name);

    /** The names of the files directly inside a subfolder, sorted, hidden ones left out. */
    List<String> list(String folder);

    Timetable timetable();

    Holidays holidays();

    record OnDisk(Path root) implements FolderFiles {
        private static final int MAX_BYTES = 8 << 20;

        @Override
        public String shown(String name) {
            return root.resolve(name).toString();
        }

        @Override
        public Optional<byte[]> bytes(String name) {
            return Optional.of(root.resolve(name)).filter(Files::exists).map(file -> TextFile.bytes(file, MAX_BYTES));
        }

        @Override
        public List<String> list(String folder) {
            if (!Files.isDirectory(root.resolve(folder))) {
                return List.of();
            }
            try (Stream<Path> files = Files.list(root.resolve(folder))) {
                return files.map(file -> String.valueOf(file.getFileName()))
                        .filter(name -> !name.startsWith(".") && !name.startsWith("~"))
                        .map(name -> folder + "/" + name)
                        .sorted()
                        .toList();
            } catch (IOException failure) {
                throw new BadInput(new Place(shown(folder), 0), "the folder cannot be read");
            }
        }

        @Override
        public Timetable timetable() {
            return TimetableFile.inFolder(root);
        }

        @Override
        public Holidays holidays() {
            return Holidays.inFolder(root);
        }
    }

    record InMemory(Map<String, byte[]> contents) implements FolderFiles {
        private static final String TIMETABLE = "timetable.csv";

        static InMemory ofTexts(Map<String, String> texts) {
            Map<String, byte[]> contents = new HashMap<>();
            texts.forEach((name, text) -> contents.put(name, text.getBytes(StandardCharsets.UTF_8)));
            return new InMemory(contents);
        }

        @Override
        public String shown(String name) {
            return name;
        }

        @Override
        public Optional<byte[]> bytes(String name) {
            return Optional.ofNullable(contents.get(name));
        }

        @Override
        public List<String> list(String folder) {
            return contents.keySet().stream()
                    .filter(name -> name.startsWith(folder + "/"))
                    .sorted()
                    .toList();
        }

        @Override
        public Timetable timetable() {
            return bytes(TIMETABLE)
                    .map(content -> TimetableFile.read(TIMETABLE, content))
                    .orElse(Timetable.EMPTY);
        }

        @Override
        public Holidays holidays() {
            return Holidays.NAMES.stream()
                    .flatMap(name ->
                            bytes(name).map(content -> Holidays.orNone(() -> Holidays.read(name, content))).stream())
                    .findFirst()
                    .orElse(Holidays.NONE);
        }
    }

    /** Keeps the content of each file that is read through it. */
    record Recorded(FolderFiles files, Map<String, byte[]> read) implements FolderFiles {
        @Override
        public String shown(String name) {
            return files.shown(name);
        }

        @Override
        public Optional<byte[]> bytes(String name) {
            Optional<byte[]> content = files.bytes(name);
            content.ifPresent(found -> read.put(name, found));
            return content;
        }

        @Override
        public List<String> list(String folder) {
            return files.list(folder);
        }

        @Override
        public Timetable timetable() {
            return files.timetable();
        }

        @Override
        public Holidays holidays() {
            return files.holidays();
        }
    }
}
