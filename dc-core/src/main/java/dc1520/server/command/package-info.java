/** Commands, from the request through the named rules that may veto it to the indication that confirms it. */
@NullMarked
package dc1520.server.command;

import org.jspecify.annotations.NullMarked;
