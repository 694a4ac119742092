package dc1520.railway.timetable;

import dc1520.railway.table.Row;
import java.util.List;

/**
 * A column of a timetable book, as the rows that it would be in a table with a row for each call.
 *
 * @param descriptions its days, category and length, each with the line on which it stands
 * @param calls in the order of travel
 */
record BookTrain(String number, List<Row> descriptions, List<Row> calls) {}
