package dc1520.field.train;

import dc1520.field.internal.RunNotice;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.plan.RunId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Keeps the latest notice of each changed run, and passes it to the train that has the run or is to take it up. */
final class RunNotices {

    /**
     * @param unclaimed the runs that no train has taken up yet
     * @param cancelled the bookings that an undo would bring back
     */
    record Saved(List<RunNotice> notices, List<RunId> unclaimed, List<Booking> cancelled) {

        static final Saved NONE = new Saved(List.of(), List.of(), List.of());
    }

    private final Rebooking rebooking;
    private final List<Booking> waiting;
    private final List<Train> trains;
    private final Map<RunId, RunNotice> latest = new LinkedHashMap<>();
    private final Set<RunId> unclaimed;
    private final List<Booking> cancelled;

    /** Both lists are live, and the waiting runs are kept in planned order. */
    RunNotices(Rebooking rebooking, List<Booking> waiting, List<Train> trains, Saved saved) {
        this.rebooking = rebooking;
        this.waiting = waiting;
        this.trains = trains;
        saved.notices().forEach(notice -> latest.put(notice.id(), notice));
        unclaimed = new LinkedHashSet<>(saved.unclaimed());
        cancelled = new ArrayList<>(saved.cancelled());
    }

    Saved save() {
        return new Saved(List.copyOf(latest.values()), List.copyOf(unclaimed), List.copyOf(cancelled));
    }

    /** Adds a run to those that wait to start, as its latest notice has it. */
    void book(Booking booking) {
        RunNotice notice = latest.get(booking.run().id());
        Booking present = notice == null ? booking : booking.revised(notice.run());
        if (notice != null && !notice.runs()) {
            cancelled.add(present);
            return;
        }
        int place = waiting.size();
        while (place > 0
                && waiting.get(place - 1)
                        .run()
                        .first()
                        .time()
                        .isAfter(present.run().first().time())) {
            place--;
        }
        waiting.add(place, present);
    }

    /** @param delays those of a train that a yard makes */
    void take(RunNotice notice, RandomDelays delays) {
        RunNotice known = latest.get(notice.id());
        if (known != null && (known.revision() > notice.revision() || known.equals(notice))) {
            return;
        }
        latest.put(notice.id(), notice);
        unclaimed.remove(notice.id());
        Optional<Train> train = train(notice.id());
        Optional<Booking> booking = takeOut(waiting, notice.id()).or(() -> takeOut(cancelled, notice.id()));
        if (train.isPresent()) {
            tell(train.get(), notice);
        } else if (booking.isPresent()) {
            book(booking.get());
        } else if (notice.source() == RunNotice.Source.YARD) {
            if (known == null) {
                book(Booking.fromYard(notice.run(), delays));
            }
        } else if (notice.source() != RunNotice.Source.TIMETABLE && notice.runs() && !leftBehind(notice.id())) {
            unclaimed.add(notice.id());
        }
    }

    private void tell(Train train, RunNotice notice) {
        if (notice.order() == RunNotice.Order.GIVES_UP_ITS_TRAIN) {
            return;
        }
        boolean atItsStart = train.journey().reached() == 0 && !train.journey().left();
        boolean startsElsewhere = notice.source() != RunNotice.Source.UNDER_WAY
                && !notice.run().first().station().equals(train.run().first().station());
        if (!notice.runs() && train.booking().earlier().isPresent()) {
            rebooking.back(train, this::asItStands).ifPresent(back -> replace(train, back));
        } else if (atItsStart && (!notice.runs() || startsElsewhere)) {
            train.lift();
            trains.remove(train);
            book(train.booking());
        } else if (notice.runs()) {
            rebooking.revised(train, notice.run()).ifPresent(revised -> replace(train, revised));
        }
    }

    private Booking asItStands(Booking booking) {
        RunNotice notice = latest.get(booking.run().id());
        return notice == null ? booking : booking.revised(notice.run());
    }

    /** Gives each unclaimed run to its train, if that is where the run begins. */
    void handOut() {
        for (RunId id : List.copyOf(unclaimed)) {
            RunNotice notice = Objects.requireNonNull(latest.get(id));
            for (Train train : candidates(notice)) {
                Optional<Train> next = notice.source() == RunNotice.Source.UNDER_WAY
                        ? rebooking.joining(train, notice.run())
                        : rebooking.starting(train, notice.run());
                if (next.isPresent()) {
                    replace(train, next.get());
                    unclaimed.remove(id);
                    break;
                }
            }
        }
    }

    /** The centre knows an instructor's train by no id, and by its number only if somebody has typed that. */
    private List<Train> candidates(RunNotice notice) {
        Optional<Train> former = notice.continues().flatMap(before -> train(before.run()));
        if (former.isPresent()) {
            return former.filter(this::freeForAnotherRun).stream().toList();
        }
        String number = LookAlikes.fold(notice.continues()
                .map(RunNotice.Former::number)
                .orElse(notice.run().number()));
        Predicate<Train> numbered =
                train -> LookAlikes.fold(train.journey().number()).equals(number);
        Predicate<Train> placed = switch (notice.source()) {
            case STANDING -> train -> rebooking.onFirstTrack(train, notice.run());
            case UNDER_WAY -> train -> rebooking.nearStart(train, notice.run());
            case TIMETABLE, YARD, AWAITED -> train -> false;
        };
        return Stream.concat(trains.stream().filter(numbered), trains.stream().filter(placed))
                .filter(Train::extra)
                .toList();
    }

    private boolean freeForAnotherRun(Train train) {
        RunNotice own = latest.get(train.run().id());
        return train.journey().staying() || own == null || !own.runs();
    }

    /** Whether a train has gone on from this run to another. */
    private boolean leftBehind(RunId run) {
        return trains.stream()
                .flatMap(train -> train.booking().runs())
                .anyMatch(each -> each.id().equals(run));
    }

    /** Whether a train has ended its run, and no other is waiting for it. */
    boolean stabled(Train train) {
        return train.journey().staying()
                && unclaimed.stream()
                        .flatMap(id -> Objects.requireNonNull(latest.get(id)).continues().stream())
                        .noneMatch(former -> former.run().equals(train.run().id()));
    }

    void forgetBefore(Instant limit) {
        latest.values().removeIf(notice -> notice.run().last().time().isBefore(limit) && !leftBehind(notice.id()));
        unclaimed.retainAll(latest.keySet());
        cancelled.removeIf(booking -> !latest.containsKey(booking.run().id()));
    }

    private Optional<Train> train(RunId run) {
        return trains.stream().filter(train -> train.run().id().equals(run)).findFirst();
    }

    private void replace(Train old, Train next) {
        trains.set(trains.indexOf(old), next);
    }

    private static Optional<Booking> takeOut(List<Booking> bookings, RunId run) {
        Optional<Booking> found = bookings.stream()
                .filter(booking -> booking.run().id().equals(run))
                .findFirst();
        found.ifPresent(bookings::remove);
        return found;
    }
}
