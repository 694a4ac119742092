package dc1520.server.core;

/** One thing on a screen. A later view with the same topic and key replaces it. */
public interface View {
    String topic();

    String key();
}
