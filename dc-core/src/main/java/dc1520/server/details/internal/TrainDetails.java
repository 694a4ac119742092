package dc1520.server.details.internal;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.plan.RunId;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that is known of what a run's train is. Two areas' records of one run merge to the same, in whichever order.
 *
 * @param entries the last for each detail that has been given
 * @param numbers every number that it has had, oldest first
 * @param formerRuns those that the same train ran under before it turned back, was raised or was given its number
 * @param changed when it last changed
 */
public record TrainDetails(
        RunId run,
        Particulars particulars,
        List<Entry> entries,
        List<Carried> numbers,
        List<RunId> formerRuns,
        Instant changed)
        implements View {

    private static final Comparator<Entry> PRECEDENCE = Comparator.comparingInt(Entry::revision)
            .thenComparing(entry -> entry.origin().kind())
            .thenComparing(entry -> entry.origin().asOf())
            .thenComparing(entry -> entry.origin().author());

    /** @param revision counts the values that the detail has had */
    public record Entry(Detail detail, int revision, Origin origin) {}

    public record Carried(String number, Instant since) {}

    public TrainDetails {
        entries = entries.stream().sorted(Comparator.comparing(Entry::detail)).toList();
        Set<String> seen = new HashSet<>();
        numbers = numbers.stream()
                .sorted(Comparator.comparing(Carried::since).thenComparing(Carried::number))
                .filter(carried -> seen.add(carried.number()))
                .toList();
        formerRuns = formerRuns.stream()
                .filter(former -> !former.equals(run))
                .distinct()
                .sorted(Comparator.comparing(RunId::text))
                .toList();
    }

    static TrainDetails blank(RunId run) {
        return new TrainDetails(run, Particulars.UNKNOWN, List.of(), List.of(), List.of(), Instant.EPOCH);
    }

    public Optional<Origin> origin(Detail detail) {
        return entry(detail).map(Entry::origin);
    }

    /** It grows with every change and merge. It is 1 for a train of which only one number is known. */
    public int revision() {
        return entries.stream().mapToInt(Entry::revision).sum() + numbers.size() + formerRuns.size();
    }

    public Optional<String> lastNumber() {
        return numbers.stream().map(Carried::number).reduce((earlier, later) -> later);
    }

    public boolean hasCarried(String number) {
        String folded = LookAlikes.fold(number);
        return numbers.stream().anyMatch(each -> LookAlikes.fold(each.number()).equals(folded));
    }

    @Override
    public String topic() {
        return "train-details";
    }

    @Override
    public String key() {
        return run.text();
    }

    TrainDetails entering(GivenDetails given, Origin origin) {
        Stream<Entry> others = entries.stream().filter(entry -> !given.details().contains(entry.detail()));
        Stream<Entry> added = given.details().stream()
                .map(detail ->
                        new Entry(detail, entry(detail).map(Entry::revision).orElse(0) + 1, origin));
        return new TrainDetails(
                run, given.over(particulars), Stream.concat(others, added).toList(), numbers, formerRuns, changed);
    }

    TrainDetails carrying(String number, Instant since) {
        return new TrainDetails(
                run, particulars, entries, both(numbers, List.of(new Carried(number, since))), formerRuns, changed);
    }

    /** With the numbers and runs of the record that the same train had before. */
    TrainDetails following(TrainDetails former) {
        return new TrainDetails(
                run,
                particulars,
                entries,
                both(numbers, former.numbers),
                both(formerRuns, both(former.formerRuns, List.of(former.run))),
                changed);
    }

    /** With those of some details of another record that are newer there. */
    TrainDetails takingNewer(TrainDetails other, Predicate<Detail> among) {
        List<Entry> newer = other.entries.stream()
                .filter(theirs -> among.test(theirs.detail())
                        && entry(theirs.detail())
                                .filter(ours -> PRECEDENCE.compare(ours, theirs) >= 0)
                                .isEmpty())
                .toList();
        List<Detail> taken = newer.stream().map(Entry::detail).toList();
        List<Entry> kept =
                entries.stream().filter(ours -> !taken.contains(ours.detail())).toList();
        return new TrainDetails(
                run, particulars.with(taken, other.particulars), both(kept, newer), numbers, formerRuns, changed);
    }

    /** With what another area knows of the same run. */
    public TrainDetails merged(TrainDetails other) {
        return takingNewer(other, any -> true).following(other).changedAt(other.changed);
    }

    TrainDetails changedAt(Instant at) {
        return new TrainDetails(run, particulars, entries, numbers, formerRuns, at.isAfter(changed) ? at : changed);
    }

    private Optional<Entry> entry(Detail detail) {
        return entries.stream().filter(entry -> entry.detail() == detail).findFirst();
    }

    private static <T> List<T> both(List<T> one, List<T> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
