package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * An agency of a GTFS feed.
 *
 * @param zone that of its trains' times
 * @param fault why there is no zone
 */
record FeedAgency(String id, String name, String url, Optional<ZoneId> zone, Optional<Problem> fault) {
    static final Column ID = Column.supplementary("agency_id");

    private static final Column NAME = Column.supplementary("agency_name");
    private static final Column URL = Column.supplementary("agency_url");
    private static final Column ZONE = Column.required("agency_timezone");
    private static final String NAMELESS = "Railway";

    /** At least one: a feed's trains can be read without its agencies, so a fault here gives one that has no zone. */
    static List<FeedAgency> read(FeedFiles files) {
        try {
            List<FeedAgency> agencies = files.require("agency.txt", ID, NAME, URL, ZONE).rows().stream()
                    .map(FeedAgency::of)
                    .toList();
            return agencies.isEmpty()
                    ? List.of(unknown(Problem.error(new Place(files.name(), 0), "agency.txt names no agency")))
                    : agencies;
        } catch (BadInput fault) {
            return List.of(unknown(fault.problems().get(0)));
        }
    }

    ZoneId requireZone() {
        return zone.orElseThrow(() -> new BadInput(fault.stream().toList()));
    }

    private static FeedAgency of(Row row) {
        Optional<ZoneId> zone = Optional.empty();
        Optional<Problem> fault = Optional.empty();
        try {
            zone = Optional.of(ZoneId.of(row.text(ZONE)));
        } catch (DateTimeException unknown) {
            fault = Optional.of(
                    row.bad(ZONE, "a time zone such as Europe/Kyiv").problems().get(0));
        }
        return new FeedAgency(row.text(ID), row.find(NAME).orElse(NAMELESS), row.text(URL), zone, fault);
    }

    private static FeedAgency unknown(Problem fault) {
        return new FeedAgency("", NAMELESS, "", Optional.empty(), Optional.of(fault));
    }
}
