package dc1520.server.core;

/** The author of an input. */
public record Person(String login, Role role) {
    /** Automatic route setting acts as a dispatcher. No account can have its login. */
    public static final Person AUTOMATIC = new Person("@automatic", Role.DISPATCHER);

    public boolean automatic() {
        return equals(AUTOMATIC);
    }
}
