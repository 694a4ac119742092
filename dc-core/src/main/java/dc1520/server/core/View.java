package dc1520.server.core;

/** A piece of an area's state that is streamed to screens. A later view with the same topic and key replaces it. */
public interface View {
    String topic();

    String key();
}
