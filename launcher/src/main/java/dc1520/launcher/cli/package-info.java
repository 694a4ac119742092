/** The dc command: one class for each of its subcommands. */
@NullMarked
package dc1520.launcher.cli;

import org.jspecify.annotations.NullMarked;
