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
 * Keeps an area's commands and hand-overs back until the inputs that caused them are committed. So the field never
 * does what the journal lacks, and a server that has lost the area, whose commits fail, acts on nothing.
 *
 * <p>When commits do not come, what only restricts still goes, and so do hand-overs. Every other command is withheld
 * for good. Time is counted in the area's beats, which do not pass while it is frozen.
 */
final class CommitGate {
    /** A signal's stop waits no longer than this for its commit. */
    static final int URGENT_BEATS = 5;

    /** Within the 5 s that a command lives, of which up to one has passed when it is given. */
    static final int OUTAGE_BEATS = 25;

    private static final int CAUGHT_UP_BEATS = 10;

    /** Something that belongs to a batch, since a beat. */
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

    /** All hand-overs that Kafka does not have: those that have been let go, and then those that are still here. */
    synchronized List<Progress.Parcel> unsent(Supplier<List<Progress.Parcel>> released) {
        return Stream.concat(released.get().stream(), parcels.stream().map(Held::item))
                .toList();
    }

    /** The batch goes to the journal. Gives what to run when it is committed. */
    synchronized Runnable sealed() {
        long sealed = batch++;
        uncommitted.add(new Held<>(sealed, beat, true));
        return () -> committed(sealed);
    }

    /** The journal is only waiting for other areas' commits. A command would go ahead of those, so this is no outage. */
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
     * A tenth of a second has passed. Gives the commands that will now never be sent.
     *
     * @param woke whether the area had stood still before it. Nothing then goes without a commit until the server has
     *     had time to learn whether the area is still its own.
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

    /** What a stop overtakes at its station is withheld, or a route that was asked for earlier would open the signal. */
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
