/** What the field reports about its objects. */
@NullMarked
package dc1520.railway.indication;

import org.jspecify.annotations.NullMarked;
