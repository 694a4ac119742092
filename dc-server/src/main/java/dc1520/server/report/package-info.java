/**
 * Reports on what has been run. Each is a pure calculation from runs to tables, which a screen shows and which are
 * written as CSV or XLSX. Every figure belongs to one instant and one station, so shifts add up to days and areas to
 * the line.
 */
@NullMarked
package dc1520.server.report;

import org.jspecify.annotations.NullMarked;
