/** What an instructor can do to the simulated railway, one action at a time or as a scenario file. */
@NullMarked
package dc1520.field.scenario;

import org.jspecify.annotations.NullMarked;
