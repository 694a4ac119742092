/** Files for passwords and keys. The package is the one that {@link PrivateFiles} was released in; the rest of it is in the lab. */
@NullMarked
package dc1520.launcher.embedded;

import org.jspecify.annotations.NullMarked;
