package dc1520.server.traindata;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.line.Line;
import dc1520.railway.problem.Problem;
import dc1520.server.access.Account;
import dc1520.server.traindata.MessageTable.MessageRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.ErrorResponseException;

/** Tries every row of a table against the areas, and sends them only if none would be refused. */
record TableImport(MessageTable table, Line line, MessageDelivery delivery, Account sender) {
    /** Two rows that announce one number this close together cannot both be meant. */
    private static final Duration SAME_TRAIN = Duration.ofHours(12);

    /**
     * @param sound whether no row has a fault, or is refused
     * @param sent false for a preview, and for a table that was not sound when it was tried
     */
    record TableResult(boolean sound, boolean sent, List<TableRow> rows, List<Problem> problems) {}

    TableResult preview() {
        List<Problem> problems = new ArrayList<>(table.problems());
        List<TableRow> rows = new ArrayList<>();
        List<MessageRow> announcing = new ArrayList<>();
        for (MessageRow row : table.rows()) {
            List<MessageRow> announced = announcing.stream()
                    .filter(earlier -> sameTrain(earlier, row))
                    .toList();
            if (row.kind() == MessageRequest.Kind.ANNOUNCE) {
                announced.stream()
                        .filter(earlier -> sameDay(earlier, row))
                        .findFirst()
                        .ifPresent(earlier -> problems.add(Problem.error(
                                row.place(),
                                "this train is announced on line "
                                        + earlier.place().line() + " already")));
                announcing.add(row);
            }
            MessageAnswer answer = delivery.preview(row.message(), sender);
            // It will not have to wait for a train that an earlier row announces.
            boolean follows = !announced.isEmpty() && answer.outcome() == MessageAnswer.Outcome.WAITING;
            rows.add(shown(row, follows ? MessageAnswer.applied(answer.id()) : answer));
        }
        problems.sort(Comparator.comparing(problem -> problem.place().line()));
        return new TableResult(problems.stream().noneMatch(Problem::isError) && sound(rows), false, rows, problems);
    }

    TableResult send() {
        TableResult tried = preview();
        if (!tried.sound()) {
            return tried;
        }
        List<TableRow> rows = table.rows().stream()
                .map(row -> shown(row, delivery.deliver(row.message(), sender)))
                .toList();
        return new TableResult(sound(rows), true, rows, tried.problems());
    }

    private TableRow shown(MessageRow row, MessageAnswer answer) {
        try {
            return TableRow.of(row, Optional.of(row.message().message(line, sender.person())), answer);
        } catch (ErrorResponseException toldInTheAnswer) {
            return TableRow.of(row, Optional.empty(), answer);
        }
    }

    private static boolean sound(List<TableRow> rows) {
        return rows.stream().noneMatch(row -> row.answer().failed());
    }

    private static boolean sameTrain(MessageRow one, MessageRow other) {
        return sameIndex(one, other)
                || alike(one.message().number(), other.message().number());
    }

    private static boolean sameIndex(MessageRow one, MessageRow other) {
        return alike(one.message().index(), other.message().index());
    }

    private static boolean sameDay(MessageRow one, MessageRow other) {
        Duration apart =
                Duration.between(one.message().instant(), other.message().instant());
        return sameIndex(one, other) || apart.abs().compareTo(SAME_TRAIN) < 0;
    }

    private static boolean alike(@Nullable String one, @Nullable String other) {
        return one != null && other != null && LookAlikes.fold(one).equals(LookAlikes.fold(other));
    }
}
