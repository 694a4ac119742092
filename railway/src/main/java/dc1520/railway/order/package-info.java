/** What can be asked of the field. */
@NullMarked
package dc1520.railway.order;

import org.jspecify.annotations.NullMarked;
