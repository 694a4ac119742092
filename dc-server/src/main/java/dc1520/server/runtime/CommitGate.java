package dc1520.server.runtime;

import dc1520.railway.id.StationId;
import dc1520.railway.order.internal.RestrictiveCommands;
import dc1520.railway.wire.Instruction;
import dc1520.server.journal.Progress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Holds an area's commands and hand-overs back until their journal batch has committed. So the field never does what
 * the journal lacks, and a server that has lost the area, whose commits fail, sends nothing.
 *
 * <p>When commits do not come, restrictive commands and hand-overs are still sent. Every other command is withheld for
 * good. Time is counted in the area's beats, which do not pass while the process is paused.
 */
final class CommitGate {
    /** A signal's stop waits no longer than this for its commit. */
    static final int URGENT_BEATS = 5;

    /**
     * A commit that takes this long is an outage. It is within the 5 s for which a command is valid, of which up to one
     * has passed when the command is given.
     */
    static final int OUTAGE_BEATS = 25;

    private static final int CAUGHT_UP_BEATS = 10;

    /** An item that has waited since this beat for the commit of this batch. */
    private record Held<T>(long batch, long beat, T item) {}

    private final Consumer<Instruction.Command> gateways;
    private final Consumer<Progress.Parcel> neighbours;
    private final Deque<Held<Instruction.Command>> commands = new ArrayDeque<>();
    private final Deque<Held<Progress.Parcel>> parcels = new ArrayDeque<>();
    private final Deque<Held<Boolean>> uncommitted = new ArrayDeque<>();
    private long batch;
    private long beat;
    private long blockedUntil;
    private long queuedUntil;
    private boolean outage;

    /** Neither receiver may block. */
    CommitGate(Consumer<Instruction.Command> gateways, Consumer<Progress.Parcel> neighbours) {
        this.gateways = gateways;
        this.neighbours = neighbours;
    }

    synchronized void add(Instruction.Command command) {
        commands.add(new Held<>(batch, beat, command));
    }

    synchronized void add(Progress.Parcel parcel) {
        parcels.add(new Held<>(batch, beat, parcel));
    }

    /** Whether anything waits for the batch that is still being filled. */
    synchronized boolean awaitsSeal() {
        return commandAwaitsSeal() || (!parcels.isEmpty() && parcels.getLast().batch() == batch);
    }

    synchronized boolean commandAwaitsSeal() {
        return !commands.isEmpty() && commands.getLast().batch() == batch;
    }

    /** All hand-overs that Kafka does not have: those that have been released, and then those that are still held. */
    synchronized List<Progress.Parcel> unsent(Supplier<List<Progress.Parcel>> released) {
        return Stream.concat(released.get().stream(), parcels.stream().map(Held::item))
                .toList();
    }

    /** Records that the open batch has gone to the journal. Gives what to run when it is committed. */
    synchronized Runnable sealed() {
        long sealed = batch++;
        uncommitted.add(new Held<>(sealed, beat, true));
        return () -> committed(sealed);
    }

    /**
     * Keeps the wait so far from counting towards an outage, because the journal is only queueing behind other areas'
     * commits. A command's commit would go ahead of those.
     */
    synchronized void discountQueueing() {
        if (!outage && commands.isEmpty()) {
            queuedUntil = beat;
        }
    }

    /** Whether the journal is too far behind for commands to wait for it. */
    synchronized boolean outage() {
        return outage;
    }

    /**
     * Advances by a tenth of a second. Gives the commands that will now never be sent.
     *
     * @param afterPause whether the area was paused before this beat. Nothing is then sent without a commit until the
     *     server has had time to learn whether the area is still its own.
     */
    synchronized List<UUID> beat(boolean afterPause) {
        beat++;
        if (afterPause) {
            blockedUntil = beat + OUTAGE_BEATS;
        }
        long behind = uncommitted.isEmpty()
                ? 0
                : beat - Math.max(queuedUntil, uncommitted.element().beat());
        outage = behind >= (outage ? CAUGHT_UP_BEATS : OUTAGE_BEATS);
        if (beat < blockedUntil) {
            return List.of();
        }
        if (outage) {
            release(parcels, batch, neighbours);
        }
        return commands.isEmpty() ? List.of() : overtake();
    }

    /**
     * Sends the restrictive commands that can wait no longer, and gives those that are withheld. Earlier commands for a
     * stop's station are withheld, or a route that was asked for before the stop would open the signal again.
     */
    private List<UUID> overtake() {
        List<Held<Instruction.Command>> due = new ArrayList<>();
        Set<StationId> overtaken = new HashSet<>();
        for (Iterator<Held<Instruction.Command>> latestFirst = commands.descendingIterator(); latestFirst.hasNext(); ) {
            Held<Instruction.Command> held = latestFirst.next();
            boolean urgent = restricts(held.item()) && beat - held.beat() >= URGENT_BEATS;
            if (outage || urgent || overtaken.contains(held.item().station())) {
                overtaken.add(held.item().station());
                due.add(0, held);
                latestFirst.remove();
            }
        }
        due.stream().map(Held::item).filter(CommitGate::restricts).forEach(gateways);
        return due.stream()
                .map(Held::item)
                .filter(command -> !restricts(command))
                .map(Instruction.Command::id)
                .toList();
    }

    private synchronized void committed(long upTo) {
        release(uncommitted, upTo, done -> {});
        release(commands, upTo, gateways);
        release(parcels, upTo, neighbours);
    }

    private static <T> void release(Deque<Held<T>> held, long upTo, Consumer<T> receiver) {
        while (!held.isEmpty() && held.element().batch() <= upTo) {
            receiver.accept(held.remove().item());
        }
    }

    private static boolean restricts(Instruction.Command command) {
        return RestrictiveCommands.onlyRestricts(command.order(), command.stage());
    }
}
