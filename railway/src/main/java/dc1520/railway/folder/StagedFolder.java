package dc1520.railway.folder;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** A hidden folder whose content appears at its target only once it is complete. Closing removes what is left. */
final class StagedFolder implements AutoCloseable {
    private final Path target;
    private final boolean targetExists;
    private final Path staging;

    /** @throws BadInput unless the target is absent or an empty folder */
    StagedFolder(Path out) throws IOException {
        this.target = out.toAbsolutePath().normalize();
        this.targetExists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
        if (targetExists && (!Files.isDirectory(target) || !entries(target).isEmpty())) {
            throw new BadInput(new Place(out.toString(), 0), "this already exists; name a new or empty folder");
        }
        // An existing folder may be somebody's working directory, so it is filled rather than replaced.
        Path beside = targetExists ? target : Files.createDirectories(Objects.requireNonNull(target.getParent()));
        this.staging = Files.createDirectory(beside.resolve(".dc-init-" + UUID.randomUUID()));
    }

    Path path() {
        return staging;
    }

    /** Without {@code line.yaml} a folder is no line, so that file goes last. */
    void publish() throws IOException {
        if (!targetExists) {
            Files.move(staging, target);
            return;
        }
        List<Path> entries = new ArrayList<>(entries(staging));
        entries.sort(Comparator.comparing(entry -> entry.endsWith(LineFile.NAME)));
        for (Path entry : entries) {
            Files.move(entry, target.resolve(staging.relativize(entry)));
        }
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(staging)) {
            try (Stream<Path> left = Files.walk(staging)) {
                for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
