package dc1520.server.print;

import java.util.List;

/** One sheet of paper, with its shapes from the back to the front. */
record Page(double width, double height, List<Shape> shapes) {}
