package dc1520.server.traindata;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.server.access.Account;
import dc1520.server.inbound.internal.MessageResult;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tries every row of a table against the areas, and sends them only if none would be refused. */
record TableImport(MessageTable table, MessageDelivery delivery, Account sender) {
    /** Two rows that announce one number this close together cannot both be meant. */
    private static final Duration SAME_TRAIN = Duration.ofHours(12);

    /** @param answer what became of it, or would */
    record TableRow(Place place, MessageRequest message, MessageAnswer answer) {}

    /**
     * @param sound whether no row has a fault or would be refused
     * @param sent false for a preview, and for a table that is not sound
     */
    record TableResult(boolean sound, boolean sent, List<TableRow> rows, List<Problem> problems) {}

    TableResult preview() {
        List<Problem> problems = new ArrayList<>(table.problems());
        List<TableRow> rows = new ArrayList<>();
        for (MessageTable.MessageRow row : table.rows()) {
            MessageRequest message = row.message();
            Optional<TableRow> announced = rows.stream()
                    .filter(earlier -> announces(earlier.message()) && sameTrain(earlier.message(), message))
                    .findFirst();
            announced
                    .filter(earlier -> announces(message) && sameDay(earlier.message(), message))
                    .ifPresent(earlier -> problems.add(Problem.error(
                            row.place(),
                            "this train is announced on line " + earlier.place().line() + " already")));
            MessageAnswer answer = delivery.preview(message, sender);
            boolean follows = announced.isPresent() && answer.outcome() == MessageAnswer.Outcome.WAITING;
            rows.add(new TableRow(row.place(), message, follows ? after(announced.get(), answer.id()) : answer));
        }
        problems.sort(Comparator.comparing(problem -> problem.place().line()));
        boolean sound = problems.stream().noneMatch(Problem::isError)
                && rows.stream().noneMatch(row -> row.answer().failed());
        return new TableResult(sound, false, rows, problems);
    }

    TableResult send() {
        TableResult tried = preview();
        if (!tried.sound()) {
            return tried;
        }
        List<TableRow> rows = tried.rows().stream()
                .map(row -> new TableRow(row.place(), row.message(), delivery.deliver(row.message(), sender)))
                .toList();
        return new TableResult(rows.stream().noneMatch(row -> row.answer().failed()), true, rows, tried.problems());
    }

    /** A row about a train that an earlier row announces will not have to wait for it. */
    private static MessageAnswer after(TableRow announcement, String id) {
        return MessageAnswer.of(
                id,
                new MessageResult(
                        MessageResult.Outcome.APPLIED, announcement.answer().run(), Optional.empty()),
                false);
    }

    private static boolean announces(MessageRequest message) {
        return MessageRequest.Kind.ANNOUNCE.name().equals(message.kind());
    }

    private static boolean sameTrain(MessageRequest one, MessageRequest other) {
        return alike(one.index(), other.index()) || alike(one.number(), other.number());
    }

    private static boolean sameDay(MessageRequest one, MessageRequest other) {
        Duration apart = Duration.between(
                Instant.parse(Objects.requireNonNull(one.time())), Instant.parse(Objects.requireNonNull(other.time())));
        return alike(one.index(), other.index()) || apart.abs().compareTo(SAME_TRAIN) < 0;
    }

    private static boolean alike(@Nullable String one, @Nullable String other) {
        return one != null && other != null && LookAlikes.fold(one).equals(LookAlikes.fold(other));
    }
}
