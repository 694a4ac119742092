package dc1520.gateway.internal.storage;

import dc1520.railway.text.internal.ControlCharacters;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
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
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stores the reserve panels' users with their password hashes, and checks passwords. The file is read at each use, so a
 * change takes effect at once.
 */
public final class AccountFile {
    private static final Logger LOG = LoggerFactory.getLogger(AccountFile.class);
    private static final String FOLDER = "panel";
    private static final String KIND = "accounts";
    private static final int ITERATIONS = 600_000;
    private static final int SHORTEST_PASSWORD = 10;

    /** @param hash PBKDF2 with HMAC-SHA256, in hexadecimal as the salt is */
    public record Account(PanelUser person, int iterations, String salt, String hash) {}

    private final Path data;
    private final Path file;
    private final int iterations;

    public AccountFile(Path data) {
        this(data, ITERATIONS);
    }

    public AccountFile(Path data, int iterations) {
        this.data = data;
        this.file = data.resolve(FOLDER).resolve(KIND);
        this.iterations = iterations;
    }

    /**
     * Adds a person, or replaces the one with that login.
     *
     * @throws IllegalArgumentException if the login, the station or the password will not do
     */
    public void set(PanelUser person, String password) throws IOException {
        requirePrintable("a login", person.login());
        requirePrintable("a station", person.station().name());
        requirePrintable("a password", password);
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

    /**
     * Tells whether there was such a person.
     *
     * @throws IllegalArgumentException if the login has a control character
     */
    public boolean remove(String login) throws IOException {
        requirePrintable("a login", login);
        boolean found = find(login).isPresent();
        if (found) {
            write(others(login));
        }
        return found;
    }

    public List<PanelUser> people() throws IOException {
        return read().stream().map(Account::person).toList();
    }

    private static void requirePrintable(String field, String text) {
        ControlCharacters.complaintAboutLine(text).ifPresent(complaint -> {
            throw new IllegalArgumentException(field + " " + complaint);
        });
    }

    public Path file() {
        return file;
    }

    /** It takes as long for an unknown login as for a wrong password. */
    public Optional<Account> verify(String login, String password) throws IOException {
        Optional<Account> account = find(login);
        String hash = hash(
                password,
                account.map(Account::salt).orElse("00"),
                account.map(Account::iterations).orElse(iterations));
        return account.filter(known -> MessageDigest.isEqual(
                HexFormat.of().parseHex(known.hash()), HexFormat.of().parseHex(hash)));
    }

    public Optional<Account> find(String login) throws IOException {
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
        return RecordFile.readIfPresent(file, KIND).stream()
                .map(record -> Json.MAPPER.readValue(record, Account.class))
                .toList();
    }

    private void write(List<Account> accounts) throws IOException {
        Path folder = Files.createDirectories(data.resolve(FOLDER));
        PosixFileAttributeView access = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        RecordFile.Preparation handOver = draft -> {};
        if (access != null) {
            // The gateway runs as the owner of its data folder, while accounts are often made by root.
            PosixFileAttributes ofData = Files.readAttributes(data, PosixFileAttributes.class);
            PosixFileAttributes owner = ofData.owner().getName().equals("root") ? access.readAttributes() : ofData;
            give(folder, owner, "rwx------");
            handOver = draft -> give(draft, owner, "rw-------");
        }
        List<String> records =
                accounts.stream().map(Json.MAPPER::writeValueAsString).toList();
        RecordFile.create(file, KIND, records, handOver).close();
    }

    /** It follows no link, since root may be working in a folder that another user can write. */
    private static void give(Path path, PosixFileAttributes to, String permissions) throws IOException {
        PosixFileAttributeView view =
                Files.getFileAttributeView(path, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        view.setPermissions(PosixFilePermissions.fromString(permissions));
        if (!view.getOwner().equals(to.owner())) {
            try {
                view.setOwner(to.owner());
                view.setGroup(to.group());
            } catch (FileSystemException notRoot) {
                LOG.warn(
                        "{} cannot be given to {}, so a gateway that runs as that user cannot read it",
                        path,
                        to.owner().getName());
            }
        }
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
