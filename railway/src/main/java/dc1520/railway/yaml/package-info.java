/** YAML as people write it: every value remembers its file and line, and a JSON Schema explains what is wrong. */
@NullMarked
package dc1520.railway.yaml;

import org.jspecify.annotations.NullMarked;
