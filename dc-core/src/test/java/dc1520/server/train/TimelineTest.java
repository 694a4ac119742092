package dc1520.server.train;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.server.plan.Plans;
import dc1520.server.train.Timeline.Replay;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
    private static final Line LINE = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: UTC
            stations: [{id: a, km: 0, template: terminus}, {id: b, km: 8, template: terminus}]
            sections: [{from: a, to: b, tracks: 1, blocks: 8}]
            """)).line();
    private static final AreaId AREA = LINE.areas().get(0).id();
    private static final int EVENTS = 600;

    private final TrackLayout layout = new TrackLayout(LINE, LINE.watchedBy(AREA));

    /** The longest delays reach back past the events that each keep their model. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 40, 300})
    void eventsThatComeLateLeadToTheModelOfEventsOnTime(int mostLate) {
        Random random = new Random(mostLate);
        List<TrackingEvent> events = flickering(random);
        TrainTracker onTime = tracker(new TrackingModel(layout, TrackingModel.State.empty(), any -> true));
        events.forEach(onTime::apply);
        Map<TrackingEvent, Integer> comes = new HashMap<>();
        events.forEach(
                event -> comes.put(event, comes.size() + (random.nextInt(5) == 0 ? random.nextInt(mostLate + 1) : 0)));
        Timeline timeline = new Timeline(
                (model, former) -> tracker(model),
                new TrackingModel(layout, TrackingModel.State.empty(), any -> true),
                List.of());

        for (TrackingEvent event :
                events.stream().sorted(Comparator.comparing(comes::get)).toList()) {
            timeline.add(event);
            timeline.refresh(
                    time(Math.min(comes.get(event), EVENTS - 1)),
                    random.nextInt(10) == 0 ? Replay.ALWAYS : Replay.IF_QUICK);
            if (random.nextInt(20) == 0) {
                timeline.settle(time(comes.get(event) - mostLate));
            }
        }
        timeline.refresh(time(EVENTS - 1), Replay.ALWAYS);

        assertThat(onTime.model().save().serial())
                .as("trains that the flickering has made")
                .isPositive();
        assertThat(timeline.current().save()).isEqualTo(onTime.model().save());
        timeline.settle(time(EVENTS));
        assertThat(timeline.save()).isEqualTo(new Timeline.State(onTime.model().save(), List.of()));
    }

    @Test
    void aHandOverFromTheFutureWaitsForTheReportsBeforeIt() {
        List<TrackingEvent> events = flickering(new Random(1));
        SectionId track = LINE.stations().get(0).tracks().get(0).section();
        TrainLabel label =
                new TrainLabel(new RunId("2026-03-02/6001"), "6001", false, false, Consist.UNKNOWN, Optional.empty());
        Timeline timeline = new Timeline(
                (model, former) -> tracker(model),
                new TrackingModel(layout, TrackingModel.State.empty(), any -> true),
                List.of());
        timeline.add(new TrackingEvent.Told(
                time(100), new TrainHandOver(track, time(100), Direction.ODD, label, Optional.empty())));

        for (TrackingEvent event : events.subList(0, 90)) {
            timeline.heardUntil(event.at());
            timeline.add(event);
            timeline.refresh(event.at(), Replay.IF_QUICK);
            assertThat(timeline.current().clock()).isEqualTo(event.at());
        }
        assertThat(timeline.current().find(label.run())).isEmpty();

        timeline.heardUntil(time(100));
        assertThat(timeline.refresh(time(100), Replay.IF_QUICK)).isTrue();
        assertThat(timeline.current().find(label.run())).isPresent();
    }

    @Test
    void aLateEventOfABacklogIsReplayedOnlyByALaterRefresh() {
        List<TrackingEvent> events = flickering(new Random(1)).subList(0, 3);
        TrainTracker onTime = tracker(new TrackingModel(layout, TrackingModel.State.empty(), any -> true));
        events.forEach(onTime::apply);
        Timeline timeline = new Timeline(
                (model, former) -> tracker(model),
                new TrackingModel(layout, TrackingModel.State.empty(), any -> true),
                List.of());

        timeline.add(events.get(1));
        timeline.add(events.get(2));
        assertThat(timeline.refresh(time(2), Replay.POSTPONED))
                .as("events in order are shown at once")
                .isTrue();
        TrackingModel.State beforeTheLateEvent = timeline.current().save();

        timeline.add(events.get(0));
        assertThat(timeline.refresh(time(2), Replay.POSTPONED)).isFalse();
        assertThat(timeline.current().save()).isEqualTo(beforeTheLateEvent);

        assertThat(timeline.refresh(time(2), Replay.IF_QUICK)).isTrue();
        assertThat(timeline.current().save()).isEqualTo(onTime.model().save()).isNotEqualTo(beforeTheLateEvent);
    }

    /** A restored model has no train that counts as reviewed, so it skips none. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aTrainWhoseReviewIsSkippedMissesNoConclusion(int seed) {
        TrainTracker skipping = tracker(new TrackingModel(layout, TrackingModel.State.empty(), any -> true));
        int skipped = 0;
        for (TrackingEvent event : flickering(new Random(seed))) {
            TrainTracker whole =
                    tracker(new TrackingModel(layout, skipping.model().save(), any -> true));
            skipping.apply(event);
            whole.apply(event);
            assertThat(skipping.model().save())
                    .as("after %s", event)
                    .isEqualTo(whole.model().save());
            MovementSet movementSet = skipping.model().movementSet();
            skipped += movementSet.size() > 0 && movementSet.member(0).upToDate(event.at()) ? 1 : 0;
        }
        assertThat(skipped).isPositive();
    }

    private TrainTracker tracker(TrackingModel model) {
        return new TrainTracker(model, new Plans(), AREA);
    }

    private static List<TrackingEvent> flickering(Random random) {
        List<SectionId> blocks = LINE.lineTracks().get(0).blocks();
        return IntStream.range(0, EVENTS)
                .<TrackingEvent>mapToObj(index -> new TrackingEvent.Seen(
                        time(index),
                        List.of(Indication.of(
                                blocks.get(random.nextInt(blocks.size())),
                                random.nextInt(3) == 0 ? Occupancy.OCCUPIED : Occupancy.CLEAR,
                                Set.of()))))
                .toList();
    }

    private static Instant time(int index) {
        return Playback.START.plusSeconds(5L * index);
    }
}
