package dc1520.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A Java program that was written against a release still compiles and links. */
public class JavaSurfaceTest {
    public interface Listener {
        void heard(String text);
    }

    public interface ListenerWithDefault {
        void heard(String text);

        default void closed() {}
    }

    public interface ListenerWithDemand {
        void heard(String text);

        void closed();
    }

    public interface ListenerThatThrows {
        void heard(String text) throws IOException;
    }

    public record Settings(List<String> hosts) {}

    public record SettingsGrown(List<String> hosts, int port) {
        public SettingsGrown(List<String> hosts) {
            this(hosts, 0);
        }
    }

    public record SettingsChanged(List<String> hosts, int port) {}

    public record SettingsRetyped(List<Integer> hosts) {}

    record SettingsHidden(List<String> hosts) {}

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void whatWasOfferedToJavaProgramsOnlyGrows(Release release) {
        assertThat(JavaSurface.breaks(release.text(JavaSurfaceRecorder.OFFERED)))
                .as("Keep the released signature beside the new one, and give a new interface method a default."
                        + " The listing of a release is never edited.")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dc1520.launcher.released.Release#all")
    void otherPublicTypesKeepTheirSignatures(Release release) {
        assertThat(JavaSurface.breaks(release.text(JavaSurfaceRecorder.OTHER)))
                .as(
                        "Keep the released signature beside the new one. Take a type out of %s only when the design"
                                + " that it served is replaced.",
                        release.path(JavaSurfaceRecorder.OTHER))
                .isEmpty();
    }

    @Test
    void additionsBreakNothing() {
        assertThat(change(Listener.class, ListenerWithDefault.class)).isEmpty();
        assertThat(change(Settings.class, SettingsGrown.class)).isEmpty();
    }

    @Test
    void aNewAbstractMethodIsNoAddition() {
        assertThat(change(Listener.class, ListenerWithDemand.class))
                .containsExactly("demands more of its implementations: abstract void closed()");
    }

    @Test
    void whatIsLostOrChangedIsNamed() {
        assertThat(change(Settings.class, SettingsChanged.class)).containsExactly("has lost: new(List<String>)");
        assertThat(change(Settings.class, SettingsRetyped.class)).contains("has lost: List<String> hosts()");
        assertThat(change(Listener.class, ListenerThatThrows.class)).contains("has lost: void heard(String)");
        assertThat(change(Settings.class, SettingsHidden.class)).containsExactly("is no longer public");
        assertThat(JavaSurface.breaks("dc1520.railway.Gone\n  class\n")).containsExactly("dc1520.railway.Gone is gone");
    }

    private static List<String> change(Class<?> released, Class<?> today) {
        return JavaSurface.breaks(JavaSurface.facts(released), today);
    }
}
