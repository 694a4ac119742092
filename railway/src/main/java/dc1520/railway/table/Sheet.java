package dc1520.railway.table;

/** One way to see a file as rows: a worksheet, or text split at one separator. Its rows can be read repeatedly. */
interface Sheet extends Iterable<Cells> {
    /** Its name in messages. */
    String name();
}
