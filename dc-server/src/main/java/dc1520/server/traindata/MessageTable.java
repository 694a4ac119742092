package dc1520.server.traindata;

import static dc1520.server.traindata.MessageColumns.AXLES;
import static dc1520.server.traindata.MessageColumns.BANKING;
import static dc1520.server.traindata.MessageColumns.DATE;
import static dc1520.server.traindata.MessageColumns.DRIVER;
import static dc1520.server.traindata.MessageColumns.INDEX;
import static dc1520.server.traindata.MessageColumns.KIND;
import static dc1520.server.traindata.MessageColumns.LENGTH;
import static dc1520.server.traindata.MessageColumns.LOCOMOTIVE;
import static dc1520.server.traindata.MessageColumns.MARKS;
import static dc1520.server.traindata.MessageColumns.METRES;
import static dc1520.server.traindata.MessageColumns.NUMBER;
import static dc1520.server.traindata.MessageColumns.REPORTED;
import static dc1520.server.traindata.MessageColumns.STATION;
import static dc1520.server.traindata.MessageColumns.TIME;
import static dc1520.server.traindata.MessageColumns.TO;
import static dc1520.server.traindata.MessageColumns.TONNES;
import static dc1520.server.traindata.MessageColumns.TRACK;
import static dc1520.server.traindata.MessageColumns.VIA;
import static dc1520.server.traindata.MessageColumns.WAGONS;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import dc1520.railway.text.internal.ControlCharacters;
import dc1520.railway.timetable.TypedInstants;
import dc1520.server.details.internal.Locomotive;
import dc1520.server.details.internal.MarkLetters;
import dc1520.server.details.internal.Particulars;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's table, read as one message to a row. An empty cell, or a dash, says nothing. */
final class MessageTable {
    static final int MOST_ROWS = 200;

    /** A time with no date is the first such after this long ago. An announcement looks ahead, and a report back. */
    private static final Duration ANNOUNCED_SINCE = Duration.ofHours(3);

    private static final Duration CREW_SINCE = Duration.ofHours(16);
    private static final Duration REPORTED_SINCE = Duration.ofHours(18);
    private static final Pattern IN_METRES =
            Pattern.compile("(?iu).*\\((?:[^()]*[ ,])?(?:m|м|met\\w+|метр\\p{L}*)\\.?\\).*");
    private static final Pattern THOUSANDS = Pattern.compile("\\d{1,2}[.,]\\d{3}");
    private static final Pattern NOTHING = Pattern.compile("\\p{Pd}*");

    record MessageRow(Place place, MessageRequest.Kind kind, MessageRequest message) {}

    private final List<MessageRow> rows = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final UUID id;
    private final ZoneId zone;
    private final Instant now;
    private int read;

    /** @param id from which the messages' ids are made */
    MessageTable(String name, byte[] content, UUID id, ZoneId zone, Instant now) {
        this.id = id;
        this.zone = zone;
        this.now = now;
        try {
            read(Table.read(name, content, MessageColumns.ALL, List.of(NUMBER, INDEX)));
            Table.encodingNotice(name, content).ifPresent(problems::add);
        } catch (BadInput unreadable) {
            problems.addAll(unreadable.problems());
        }
    }

    List<MessageRow> rows() {
        return List.copyOf(rows);
    }

    List<Problem> problems() {
        return List.copyOf(problems);
    }

    private void read(Table table) {
        if (!table.has(NUMBER) && !table.has(INDEX)) {
            throw new BadInput(table.place(), "no column is headed 'number' or 'index' (or поезд, индекс, поїзд)");
        }
        problems.addAll(table.warnings());
        List<Row> all = new ArrayList<>();
        table.forEach(row -> all.add(counted(row)), (row, fault) -> {
            counted(row);
            problems.addAll(fault.problems());
        });
        if (read == 0) {
            throw new BadInput(table.place(), "there is no row below the headings");
        }
        table.unknownHeadings()
                .forEach(heading ->
                        problems.add(Problem.warning(table.place(), "the column '" + heading + "' is not read")));

        TypedInstants times = new TypedInstants(all, List.of(TIME, REPORTED), zone);
        boolean metres = IN_METRES.matcher(table.heading(LENGTH)).matches();
        for (int index = 0; index < all.size(); index++) {
            Row row = all.get(index);
            try {
                rows.add(new MessageRow(row.place(), kind(row), message(row, id + "/" + (index + 1), times, metres)));
            } catch (BadInput fault) {
                problems.addAll(fault.problems());
            }
        }
    }

    private Row counted(Row row) {
        if (++read > MOST_ROWS) {
            throw row.bad("a table may have up to " + MOST_ROWS + " rows");
        }
        return row;
    }

    private MessageRequest message(Row row, String key, TypedInstants times, boolean lengthInMetres) {
        MessageRequest.Kind kind = kind(row);
        Duration since = kind == MessageRequest.Kind.ANNOUNCE ? ANNOUNCED_SINCE : REPORTED_SINCE;
        Optional<String> index = cell(row, INDEX)
                .map(text -> Particulars.index(text).orElseThrow(() -> row.bad(INDEX, "of the form 1234-056-5678")));
        Optional<String> number = name(row, NUMBER);
        if (number.isEmpty() && index.isEmpty()) {
            throw row.bad("the row has neither a number nor an index");
        }
        needed(kind)
                .forEach(column -> cell(row, column).orElseThrow(() -> row.bad("'" + column.name() + "' is empty")));

        DetailsRequest details = details(row, times, lengthInMetres);
        if (kind == MessageRequest.Kind.CONSIST
                && index.isEmpty()
                && details.given().details().isEmpty()) {
            throw row.bad("the row says nothing of its train");
        }

        return new MessageRequest(
                key,
                kind.name(),
                null,
                null,
                index.orElse(null),
                number.orElse(null),
                cell(row, STATION).orElse(null),
                name(row, TRACK).orElse(null),
                cell(row, TO).orElse(null),
                cell(row, VIA).orElse(null),
                times.read(row, TIME, Optional.of(DATE), now.minus(since))
                        .map(Instant::toString)
                        .orElse(null),
                details);
    }

    private static List<Column> needed(MessageRequest.Kind kind) {
        return switch (kind) {
            case ANNOUNCE -> List.of(NUMBER, STATION, TO, TIME);
            case ARRIVAL, DEPARTURE, PASSAGE -> List.of(STATION, TIME);
            case WITHDRAW, CONSIST -> List.of();
        };
    }

    /** Unless the row says, one with a destination announces its train, and one with no time gives its consist. */
    private static MessageRequest.Kind kind(Row row) {
        Optional<MessageRequest.Kind> said = cell(row, KIND)
                .map(word -> MessageColumns.kind(word)
                        .orElseThrow(() ->
                                row.bad(KIND, "one of announce, withdraw, consist, arrival, departure and passage")));
        if (said.isEmpty() && cell(row, TO).isEmpty() && cell(row, TIME).isPresent()) {
            throw row.bad("the row has a time, so it needs either a destination under 'to' or an event under 'kind'");
        }
        return said.orElse(cell(row, TO).isPresent() ? MessageRequest.Kind.ANNOUNCE : MessageRequest.Kind.CONSIST);
    }

    private DetailsRequest details(Row row, TypedInstants times, boolean lengthInMetres) {
        Optional<Double> length =
                cell(row, LENGTH).map(any -> lengthInMetres ? large(row, LENGTH) : row.number(LENGTH));
        Optional<Integer> metres = cell(row, METRES)
                .map(any -> large(row, METRES))
                .or(() -> length.filter(any -> lengthInMetres))
                .map(exact -> (int) Math.rint(exact));
        List<DetailsRequest.@Nullable LocomotiveRequest> locomotives = new ArrayList<>();
        locomotives(row, LOCOMOTIVE, Locomotive.Position.HEAD).forEach(locomotives::add);
        locomotives(row, BANKING, Locomotive.Position.BANKING).forEach(locomotives::add);
        Optional<Instant> reported = times.read(row, REPORTED, Optional.empty(), now.minus(CREW_SINCE));
        Optional<String> driver = cell(row, DRIVER);

        return new DetailsRequest(
                null,
                cell(row, TONNES)
                        .map(any -> (int) Math.rint(large(row, TONNES)))
                        .orElse(null),
                cell(row, WAGONS).map(any -> row.integer(WAGONS)).orElse(null),
                cell(row, AXLES).map(any -> row.integer(AXLES)).orElse(null),
                length.filter(any -> metres.isEmpty()).orElse(null),
                metres.orElse(null),
                cell(row, MARKS).map(text -> marks(row, text)).orElse(null),
                locomotives.isEmpty() ? null : locomotives,
                driver.isEmpty() && reported.isEmpty()
                        ? null
                        : new DetailsRequest.CrewRequest(
                                driver.orElse(null),
                                reported.map(Instant::toString).orElse(null)));
    }

    private static List<@Nullable String> marks(Row row, String text) {
        List<@Nullable String> marks = new ArrayList<>();
        for (String letters : text.split("[,;+/ ]+", -1)) {
            if (!letters.isEmpty()) {
                marks.add(MarkLetters.read(letters)
                        .orElseThrow(() -> row.bad(MARKS, "a list of marks such as Т, Д, ВМ, Н"))
                        .name());
            }
        }
        return marks;
    }

    /** A space or № before the number serves as well as the dash. */
    private static Stream<DetailsRequest.LocomotiveRequest> locomotives(
            Row row, Column column, Locomotive.Position position) {
        return cell(row, column).stream()
                .flatMap(text -> Stream.of(text.split("[,;+]")))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .map(text ->
                        Locomotive.of(text.replaceFirst("(?<=[^\\p{Pd} №#])[\\p{Pd} №#]+(\\d\\S*)$", "-$1"), position))
                .map(each -> new DetailsRequest.LocomotiveRequest(each.series(), each.number(), position.name()));
    }

    /** A spreadsheet may have taken it for a number, and written 3 as 3.0. */
    private static Optional<String> name(Row row, Column column) {
        return cell(row, column).map(text -> text.replaceFirst("^(\\d+)[.,]0{1,2}$", "$1"));
    }

    /** No train weighs 4.1 tonnes or is a metre long, so 4,100 and 1.050 are thousands. */
    private static double large(Row row, Column column) {
        return row.number(column) * (THOUSANDS.matcher(row.text(column)).matches() ? 1000 : 1);
    }

    private static Optional<String> cell(Row row, Column column) {
        String text = row.text(column).replaceAll("[\\n\\t]+", " ");
        ControlCharacters.complaint(text).ifPresent(complaint -> {
            throw row.bad("'" + column.name() + "' " + complaint);
        });
        return Optional.of(text).filter(NOTHING.asMatchPredicate().negate());
    }
}
