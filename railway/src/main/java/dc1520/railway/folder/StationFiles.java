package dc1520.railway.folder;

import dc1520.railway.id.StationId;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The subfolders that hold one file for each station, named after its id. */
enum StationFiles {
    PLANS("stations", List.of(".yaml", ".yml")),
    ROUTES("routes", List.of(".csv", ".xlsx")),
    ADDRESSES("addresses", List.of(".csv", ".xlsx"));

    /** @param shown its name in messages */
    record Found(String shown, byte[] content) {}

    private final String folder;
    private final List<String> endings;

    StationFiles(String folder, List<String> endings) {
        this.folder = folder;
        this.endings = endings;
    }

    String usual(StationId station) {
        return folder + "/" + station + endings.get(0);
    }

    Optional<Found> of(StationId station, FolderFiles files) {
        List<Found> found = names(station)
                .flatMap(name -> files.bytes(name).map(content -> new Found(files.shown(name), content)).stream())
                .toList();
        if (found.size() > 1) {
            throw new BadInput(
                    new Place(found.get(1).shown(), 0),
                    "keep either this or " + found.get(0).shown());
        }
        return found.stream().findFirst();
    }

    /** The files of this kind that are here, whichever station they are for. */
    List<String> present(FolderFiles files) {
        return files.list(folder).stream()
                .filter(name -> endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                .toList();
    }

    Stream<String> names(StationId station) {
        return endings.stream().map(ending -> folder + "/" + station + ending);
    }
}
