/** What is wrong with a user's file, and where. */
@NullMarked
package dc1520.railway.problem;

import org.jspecify.annotations.NullMarked;
