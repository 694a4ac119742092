package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.time.DateTimeException;
import java.time.ZoneId;

/** Who runs the trains of a feed. All agencies of a feed share one time zone, so the first speaks for them. */
record FeedAgency(String name, String url, ZoneId zone) {
    private static final Column NAME = Column.optional("agency_name");
    private static final Column URL = Column.optional("agency_url");
    private static final Column ZONE = Column.required("agency_timezone");

    static FeedAgency read(FeedFiles files) {
        Row row = files.require("agency.txt", NAME, URL, ZONE).rows().stream()
                .findFirst()
                .orElseThrow(() -> files.bad("agency.txt names no agency"));
        try {
            return new FeedAgency(row.find(NAME).orElse("Railway"), row.text(URL), ZoneId.of(row.require(ZONE)));
        } catch (DateTimeException unknown) {
            throw row.bad(ZONE, "a time zone such as Europe/Kyiv");
        }
    }
}
