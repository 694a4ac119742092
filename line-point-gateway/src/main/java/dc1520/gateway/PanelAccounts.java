package dc1520.gateway;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/**
 * The people who may use the reserve panels. They are kept in the gateway's data folder, because they are needed just
 * when the centre is not there to ask. The file is read at each use, so a change takes effect at once.
 */
public final class PanelAccounts {
    private static final String KIND = "accounts";
    private static final int ITERATIONS = 600_000;
    private static final int SHORTEST_PASSWORD = 10;

    /** @param confirms whether this person may be the second of a responsible command's two */
    public record Person(String login, StationId station, boolean confirms) {}

    /** @param hash PBKDF2 with HMAC-SHA256, in hexadecimal as the salt is */
    record Account(Person person, int iterations, String salt, String hash) {}

    private final Path file;
    private final int iterations;

    public PanelAccounts(Path data) {
        this(data, ITERATIONS);
    }

    PanelAccounts(Path data, int iterations) {
        this.file = data.resolve("panel").resolve(KIND);
        this.iterations = iterations;
    }

    /**
     * Adds a person, or replaces the one with that login.
     *
     * @throws IllegalArgumentException if the login or the password will not do
     */
    public void set(Person person, String password) throws IOException {
        if (!person.login().matches("[\\p{L}\\p{N}._-]{1,64}")) {
            throw new IllegalArgumentException("a login is up to 64 letters, digits, dots, hyphens and underscores");
        }
        if (password.length() < SHORTEST_PASSWORD) {
            throw new IllegalArgumentException("a password has at least " + SHORTEST_PASSWORD + " characters");
        }
        byte[] random = new byte[16];
        new SecureRandom().nextBytes(random);
        String salt = HexFormat.of().formatHex(random);
        List<Account> accounts = others(person.login());
        accounts.add(new Account(person, iterations, salt, hash(password, salt, iterations)));
        write(accounts);
    }

    /** Tells whether there was such a person. */
    public boolean remove(String login) throws IOException {
        boolean found = find(login).isPresent();
        if (found) {
            write(others(login));
        }
        return found;
    }

    public List<Person> people() throws IOException {
        return read().stream().map(Account::person).toList();
    }

    /** It takes as long for an unknown login as for a wrong password. */
    Optional<Account> verify(String login, String password) throws IOException {
        Optional<Account> account = find(login);
        String hash = hash(
                password,
                account.map(Account::salt).orElse("00"),
                account.map(Account::iterations).orElse(iterations));
        return account.filter(known -> MessageDigest.isEqual(
                HexFormat.of().parseHex(known.hash()), HexFormat.of().parseHex(hash)));
    }

    Optional<Account> find(String login) throws IOException {
        return read().stream()
                .filter(account -> account.person().login().equalsIgnoreCase(login))
                .findFirst();
    }

    private List<Account> others(String login) throws IOException {
        List<Account> accounts = new ArrayList<>(read());
        accounts.removeIf(account -> account.person().login().equalsIgnoreCase(login));
        return accounts;
    }

    private List<Account> read() throws IOException {
        List<String> records = Files.exists(file) ? RecordFile.read(file, KIND) : List.of();
        return records.stream()
                .map(record -> Json.MAPPER.readValue(record, Account.class))
                .toList();
    }

    private void write(List<Account> accounts) throws IOException {
        Path folder = Files.createDirectories(file.resolveSibling("."));
        PosixFileAttributeView access = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        if (access != null) {
            access.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
        RecordFile.create(
                        file,
                        KIND,
                        accounts.stream().map(Json.MAPPER::writeValueAsString).toList())
                .close();
    }

    private static String hash(String password, String salt, int iterations) {
        try {
            PBEKeySpec input =
                    new PBEKeySpec(password.toCharArray(), HexFormat.of().parseHex(salt), iterations, 256);
            return HexFormat.of()
                    .formatHex(SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                            .generateSecret(input)
                            .getEncoded());
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every Java runtime has PBKDF2", impossible);
        }
    }
}
