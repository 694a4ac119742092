package dc1520.server.planchange.internal;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import dc1520.server.plan.internal.Start;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A run that has been changed, or that no timetable has, as it now stands.
 *
 * @param revision counts its changes
 * @param plan for a cancelled run, as it last stood
 * @param published the timetable's run, by which punctuality is judged; empty for an added train
 * @param start empty if its train appears as the timetable's do
 * @param continues the run under which its train came to its first station, to turn back or to be stabled
 * @param changes oldest first
 */
public record RevisedRun(
        int revision,
        boolean cancelled,
        PlannedRun plan,
        Optional<PlannedRun> published,
        Optional<Start> start,
        Optional<Former> continues,
        Optional<RunId> continuedBy,
        List<Change> changes)
        implements Outstanding {

    /** A run that another continues, and the number under which its train came. */
    public record Former(RunId run, String number) {}

    /**
     * @param station where it takes effect
     * @param area the one that decided it
     */
    public record Change(
            UUID id,
            PlanEdit edit,
            Phrase text,
            String reason,
            String author,
            Instant at,
            StationId station,
            AreaId area,
            Outcome outcome) {

        Change ending(Outcome other) {
            return new Change(id, edit, text, reason, author, at, station, area, other);
        }
    }

    public enum Outcome {
        IN_FORCE,
        UNDONE,
        /** Another area changed the run at the same moment, and this change could not be made again after that one. */
        DISPLACED
    }

    /** A run that nobody has changed yet. */
    static RevisedRun unchanged(PlannedRun plan, Optional<PlannedRun> published) {
        return new RevisedRun(
                0, false, plan, published, Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }

    public RunId run() {
        return plan.id();
    }

    /** Whether its train is to stay at its end until it is raised. */
    public boolean stabled() {
        return !cancelled && plan.stays() && continuedBy.isEmpty();
    }

    /** When it starts, as it stands or as it was published. */
    public Instant earliest() {
        return published
                .map(run -> run.first().time())
                .filter(plan.first().time()::isAfter)
                .orElse(plan.first().time());
    }

    /** When it ends, as it stands or as it was published. */
    public Instant latest() {
        return published
                .map(run -> run.last().time())
                .filter(plan.last().time()::isBefore)
                .orElse(plan.last().time());
    }

    /** The changes that make it what it is, oldest first. */
    public List<Change> inForce() {
        return changes.stream()
                .filter(change ->
                        change.outcome() == Outcome.IN_FORCE && change.edit().action() != PlanEdit.Action.UNDO)
                .toList();
    }

    /** The change that an undo would take back. */
    public Optional<Change> lastInForce() {
        return inForce().stream().reduce((earlier, later) -> later);
    }

    /** Of two revisions that two areas made at once, this text decides which holds: the greater. */
    public String tieBreaker() {
        return changes.isEmpty() ? "" : changes.get(changes.size() - 1).id().toString();
    }

    /** An announcement is no business of the dispatcher's, until somebody changes it. */
    @Override
    public List<Matter> matters() {
        return inForce().stream()
                .filter(change -> change.edit().action() != PlanEdit.Action.ANNOUNCE && !begins(change))
                .map(change -> Matter.at(change.station(), Kind.PLAN_CHANGE, change.text()))
                .toList();
    }

    @Override
    public List<Matter> mattersAt(Instant now) {
        return stabled() || latest().isAfter(now) ? matters() : List.of();
    }

    /** Whether it is the change that made this run, which the run that it continues has too. */
    private boolean begins(Change change) {
        return continues.isPresent() && change.equals(changes.get(0));
    }

    @Override
    public String topic() {
        return "revised-run";
    }

    @Override
    public String key() {
        return run().text();
    }

    boolean replaces(RevisedRun other) {
        return revision == other.revision ? tieBreaker().compareTo(other.tieBreaker()) > 0 : revision > other.revision;
    }

    public Optional<Change> change(UUID id) {
        return changes.stream().filter(change -> change.id().equals(id)).findFirst();
    }

    RevisedRun running(PlannedRun other) {
        return new RevisedRun(revision, false, other, published, start, continues, continuedBy, changes);
    }

    RevisedRun notRunning() {
        return new RevisedRun(revision, true, plan, published, start, continues, continuedBy, changes);
    }

    RevisedRun starting(Start other) {
        return new RevisedRun(
                revision, cancelled, plan, published, Optional.of(other), continues, continuedBy, changes);
    }

    RevisedRun continuing(Former former) {
        return new RevisedRun(revision, cancelled, plan, published, start, Optional.of(former), continuedBy, changes);
    }

    RevisedRun followedBy(RunId next) {
        return new RevisedRun(revision, cancelled, plan, published, start, continues, Optional.of(next), changes);
    }

    RevisedRun recorded(int number, List<Change> all) {
        return new RevisedRun(number, cancelled, plan, published, start, continues, continuedBy, all);
    }
}
