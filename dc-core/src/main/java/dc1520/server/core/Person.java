package dc1520.server.core;

/** The author of an input. */
public record Person(String login, Role role) {
    /** Automatic route setting acts as a dispatcher. No account can have its login. */
    public static final Person AUTOMATIC = new Person("@automatic", Role.DISPATCHER);

    /** The author of a route that this person stacked, when its turn comes. They may have left the desk by then. */
    public Person throughStack() {
        return new Person("@stack/" + login, role);
    }

    /** Whether the system acts under this name, which no account can have. */
    public boolean system() {
        return login.startsWith("@");
    }

    public boolean automatic() {
        return equals(AUTOMATIC);
    }
}
