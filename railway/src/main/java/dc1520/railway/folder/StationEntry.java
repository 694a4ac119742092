package dc1520.railway.folder;

import dc1520.railway.id.StationId;
import dc1520.railway.problem.Place;
import dc1520.railway.yaml.Yaml;

/**
 * A station as {@code line.yaml} lists it.
 *
 * @param ordinate of its axis, in metres
 */
record StationEntry(StationId id, double ordinate, Yaml settings) {
    Place place() {
        return settings.place();
    }

    String planFile() {
        return StationFiles.PLANS.usual(id);
    }
}
