/**
 * Reads a line folder. {@code line.yaml} becomes a {@code LineFile}; each station becomes a {@code TrackPlan}, from a
 * template or from its own file; {@code LineAssembly} lays the plans and the track between them into one graph; and the
 * plan rules, route tables, address tables and timetable are checked against the result.
 */
@NullMarked
package dc1520.railway.folder;

import org.jspecify.annotations.NullMarked;
