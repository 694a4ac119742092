package dc1520.railway.problem;

/** A line of a file, counted from 1. Line 0 stands for the file as a whole. */
public record Place(String file, int line) {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
