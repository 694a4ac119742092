/** The rules that decide whether a station takes a command, and whether a panel's command took effect. */
@NullMarked
package dc1520.gateway.internal.command;

import org.jspecify.annotations.NullMarked;
