/** The train graph on paper. One drawing of plain shapes is laid out, and then written as PDF or as SVG. */
@NullMarked
package dc1520.server.print;

import org.jspecify.annotations.NullMarked;
