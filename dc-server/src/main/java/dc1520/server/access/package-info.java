/** Who a person is and what they may do: accounts, roles, passwords, sessions and tokens. */
@NullMarked
package dc1520.server.access;

import org.jspecify.annotations.NullMarked;
