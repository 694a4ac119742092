package dc1520.server.publish;

import static dc1520.server.report.SmallDay.DAY;
import static dc1520.server.report.SmallDay.LINE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeEvent;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.FeedTrip;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.timetable.FeedLayout;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.TimetableFile;
import dc1520.server.forecast.Outlook;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.report.SmallDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TripUpdatesTest {
    /** Two trips share a number, one of them passes Бор and the other comes back, and a third is repeated. */
    private static final Map<String, String> FEED = Map.of(
            "agency.txt", "agency_name,agency_url,agency_timezone\nRail,https://rail.example,Europe/Moscow",
            "routes.txt", "route_id,route_type\nr,2",
            "calendar_dates.txt", "service_id,date,exception_type\ns,20260302,1",
            "stops.txt",
                    "stop_id,stop_name,stop_lat,stop_lon\nA1,Анна,50,30\nA2,Анна,50,30\nB1,Бор,50.09,30\nC1,Вілія,50.27,30",
            "trips.txt", "route_id,service_id,trip_id,trip_short_name\nr,s,fast,71\nr,s,back,71\nr,s,often,73",
            "frequencies.txt", "trip_id,start_time,end_time,headway_secs\noften,12:00:00,13:00:00,1800",
            "stop_times.txt", """
            trip_id,arrival_time,departure_time,stop_id,stop_sequence
            fast,08:00:00,08:00:00,A1,10
            fast,08:30:00,08:30:00,C1,20
            back,10:00:00,10:00:00,A1,1
            back,10:10:00,10:20:00,B1,2
            back,10:30:00,10:30:00,A2,3
            often,00:00:00,00:00:00,A2,0
            often,00:10:00,00:10:00,B1,1
            """);

    private static final String FAST = "fast 20260302: A1#10 /08:02, C1#20 08:32/";
    private static final String FIRST_REPEAT = "often 20260302 12:00:00: A2#0 /12:02, B1#1 12:12/";
    private static final String SECOND_REPEAT = "often 20260302 12:30:00: A2#0 /12:32, B1#1 12:42/";

    @Test
    void tripsAndStopsHaveTheIdsOfTheirFeed(@TempDir Path folder) throws IOException {
        assertThat(twoMinutesLate(TimetableFile.read(write(folder))))
                .containsExactly(
                        FAST, "back 20260302: A1#1 /10:02, B1#2 10:12/10:22, A2#3 10:32/", FIRST_REPEAT, SECOND_REPEAT);
    }

    @Test
    void lineLaidOutFromFeedKeepsItsIds(@TempDir Path folder, @TempDir Path line) throws IOException {
        FeedLayout.read(write(folder)).writeTimetable(line);
        assertThat(twoMinutesLate(TimetableFile.read(line.resolve("timetable"))))
                .contains(FAST, FIRST_REPEAT, SECOND_REPEAT);
    }

    @Test
    void trainsOfTableGoByNumberAndFreightIsLeftOut() throws IOException {
        assertThat(twoMinutesLate(SmallDay.RAILWAY.timetable()))
                .hasSize(3)
                .startsWith("6001 20260302: a#0 /08:02, b#0 08:12/08:14, c#0 08:34/");
    }

    @Test
    void aTrainRoundARingIsGivenAtItsHaltsAndAtEachVisit() throws IOException {
        Railway ring = LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: Ring
                timeZone: Europe/Moscow
                stations:
                  - {id: a, km: 0, template: passing-loop}
                  - {id: b, km: 10, template: passing-loop}
                  - {id: c, km: 20, template: passing-loop}
                sections:
                  - {from: a, to: b, halts: [{id: h, km: 5}]}
                  - {from: b, to: c}
                  - {from: c, to: a, km: [20, 30]}
                """, "timetable.csv", """
                train,station,arrival,departure
                6001,a,,8:00
                6001,h,8:05,8:06
                6001,b,8:10,8:11
                6001,c,8:20,8:21
                6001,a,8:30,8:31
                6001,h,8:35,8:36
                6001,b,8:40,
                """));
        DayPlan plan = DayPlanner.plan(ring, DAY);
        PlannedRun run = plan.runs().get(0);
        Outlook.Forecast pastItsStart = new Outlook.Forecast(
                run.id(),
                run.number(),
                run.category(),
                0,
                run.calls().subList(1, 5),
                1,
                run.first().halts(),
                List.of(),
                0);
        TripUpdates updates = new TripUpdates(SmallDay.at("08:02"), List.of(pastItsStart), List.of());
        updates.add(plan, Map.of());

        assertThat(text(updates.feed().getEntity(0)))
                .isEqualTo("6001 20260302: h#0 08:05/08:06, b#0 08:10/08:11, c#0 08:20/08:21, a#0 08:30/08:31, "
                        + "h#0 08:35/08:36, b#0 08:40/");
    }

    @Test
    void aCancelledTripSaysSoAndHasNoStops() throws IOException {
        PlannedRun run = SmallDay.PLAN.runs().get(0);

        assertThat(twoMinutesLate(SmallDay.RAILWAY.timetable(), SmallDay.cancelled(run)))
                .startsWith("6001 20260302: CANCELED");
    }

    @Test
    void aDroppedStopAndThoseBeyondAnEarlyEndAreSkipped() throws IOException {
        PlannedRun first = SmallDay.PLAN.runs().get(0);
        PlannedRun second = SmallDay.PLAN.runs().get(2);
        PlannedCall stop = first.calls().get(1);
        PlannedCall pass = new PlannedCall(stop.station(), stop.track(), stop.arrival(), stop.arrival(), false);

        assertThat(twoMinutesLate(
                        SmallDay.RAILWAY.timetable(),
                        SmallDay.changed(first, first.over(List.of(first.first(), pass, first.last()))),
                        SmallDay.endedAtB(second)))
                .startsWith(
                        "6001 20260302: a#0 /08:02, b#0 /SKIPPED, c#0 08:34/",
                        "6005 20260302: a#0 /12:02, b#0 12:12/12:12, c#0 /SKIPPED");
    }

    @Test
    void aTripThatReversesIsNotCancelledWithOneOfItsRuns(@TempDir Path folder) throws IOException {
        Timetable timetable = TimetableFile.read(write(folder));
        PlannedRun returning =
                DayPlanner.plan(SmallDay.RAILWAY, timetable, DAY).runs().get(2);

        assertThat(twoMinutesLate(timetable, SmallDay.cancelled(returning)))
                .contains("back 20260302: A1#1 /10:02, B1#2 10:12/, A2#3 /SKIPPED");
    }

    @Test
    void anAddedTrainWithPassengersIsAnAddedTripAtTheStopsOfTheFeed() {
        PlannedRun extra = SmallDay.PLAN.runs().get(0).startingAs(new RunId("extra"), "6101", Direction.ODD);
        TripUpdates updates = new TripUpdates(
                SmallDay.at("07:00"),
                List.of(new Outlook.Forecast(extra.id(), "6101", extra.category(), 0, extra.calls())),
                List.of());

        updates.addExtra(extra, LINE.timeZone(), Map.of(new StationId("a"), "A1"));

        assertThat(text(updates.feed().getEntity(0)))
                .isEqualTo("extra 20260302 08:00:00: ADDEDA1#1 /08:00, b#2 08:10/08:12, c#3 08:32/");
    }

    private static Path write(Path folder) throws IOException {
        for (Map.Entry<String, String> file : FEED.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    private static List<String> twoMinutesLate(Timetable timetable, RevisedRun... changed) throws IOException {
        DayPlan plan = DayPlanner.plan(SmallDay.RAILWAY, timetable, DAY);
        TripUpdates updates = new TripUpdates(
                SmallDay.at("07:00"),
                plan.runs().stream()
                        .flatMap(run -> Stream.of(changed)
                                .filter(now -> now.run().equals(run.id()))
                                .findFirst()
                                .map(now -> now.cancelled() ? Stream.<PlannedRun>empty() : Stream.of(now.plan()))
                                .orElse(Stream.of(run)))
                        .map(run -> new Outlook.Forecast(
                                run.id(),
                                run.number(),
                                run.category(),
                                120,
                                run.calls().stream().map(TripUpdatesTest::later).toList()))
                        .toList(),
                List.of(changed));
        updates.add(plan, FeedTrip.of(LINE, timetable, plan));
        return FeedMessage.parseFrom(updates.feed().toByteArray()).getEntityList().stream()
                .map(TripUpdatesTest::text)
                .toList();
    }

    private static PlannedCall later(PlannedCall call) {
        return new PlannedCall(
                call.station(),
                call.track(),
                call.arrival().map(at -> at.plusSeconds(120)),
                call.departure().map(at -> at.plusSeconds(120)),
                call.stop());
    }

    private static String text(FeedEntity entity) {
        TripDescriptor trip = entity.getTripUpdate().getTrip();
        String relation = trip.getScheduleRelationship().name().replace("SCHEDULED", "");
        return String.join(" ", trip.getTripId(), trip.getStartDate(), trip.getStartTime())
                        .strip() + ": " + relation
                + entity.getTripUpdate().getStopTimeUpdateList().stream()
                        .map(stop -> stop.getStopId() + "#" + stop.getStopSequence() + " " + time(stop.getArrival())
                                + "/" + time(stop.getDeparture())
                                + (stop.hasScheduleRelationship() ? stop.getScheduleRelationship() : ""))
                        .collect(Collectors.joining(", "));
    }

    private static String time(StopTimeEvent event) {
        return event.hasTime()
                ? LocalTime.ofInstant(Instant.ofEpochSecond(event.getTime()), LINE.timeZone())
                        .toString()
                : "";
    }
}
