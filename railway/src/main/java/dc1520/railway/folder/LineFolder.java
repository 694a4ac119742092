package dc1520.railway.folder;

import dc1520.railway.LineSource;
import dc1520.railway.Railway;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads and checks a line folder. Its format is described in {@code docs/signal-engineer/line-format.md}. */
public final class LineFolder {
    private LineFolder() {}

    /** @throws BadInput with every error in the folder */
    public static Railway read(Path folder) {
        return read(FolderReading.of(onDisk(folder)));
    }

    /** Reads a folder held in memory: file texts by name, such as {@code line.yaml} and {@code stations/a.yaml}. */
    public static Railway read(Map<String, String> files) {
        return read(FolderReading.of(FolderFiles.InMemory.ofTexts(files)));
    }

    /** Reads again a line that was read before. It has no timetable. */
    public static Railway read(LineSource source) {
        return read(FolderReading.of(source));
    }

    /** Every error and warning, in the order of files and lines. Unlike reading, it also fits the timetable and checks the frequencies. */
    public static List<Problem> check(Path folder) {
        return check(onDisk(folder));
    }

    public static List<Problem> check(Map<String, String> files) {
        return check(FolderFiles.InMemory.ofTexts(files));
    }

    private static FolderFiles onDisk(Path folder) {
        if (Files.isRegularFile(folder)) {
            throw new BadInput(new Place(folder.toString(), 0), "this is a file; name the folder that holds line.yaml");
        }
        return new FolderFiles.OnDisk(folder);
    }

    private static Railway read(FolderReading reading) {
        FolderFindings findings = reading.findings();
        return reading.railway()
                .filter(railway -> findings.errors() == 0)
                .orElseThrow(() -> new BadInput(
                        findings.problems().stream().filter(Problem::isError).toList()));
    }

    private static List<Problem> check(FolderFiles files) {
        FolderReading reading = FolderReading.of(files);
        reading.railway().ifPresent(reading.reader()::fitTimetable);
        reading.railway().ifPresent(reading.reader()::checkFrequencies);
        return reading.findings().problems();
    }
}
