package dc1520.railway.table;

/**
 * A file's rows under one reading of it: a worksheet, or text split at one separator. Its rows can be read repeatedly.
 */
interface Sheet extends Iterable<RawRow> {
    /** Its name in messages. */
    String name();
}
