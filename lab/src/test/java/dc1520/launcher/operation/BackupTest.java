package dc1520.launcher.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.embedded.TestServers;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.StationKeys;
import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.sql.Connection;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A backup of the first release's database, and what must not be restored. */
class BackupTest {
    @TempDir
    static Path folder;

    private static DatabaseAddress source;
    private static DatabaseAddress empty;
    private static Path backup;

    @BeforeAll
    static void backUp() throws Exception {
        source = FirstRelease.database();
        empty = TestServers.newDatabase();
        backup = folder.resolve("first.backup");
        StationKeys.ensure(folder.resolve("keys"), List.of(new StationId("a")));
        CommandRun.on(source, "backup", "--out", backup, "--keys", folder.resolve("keys"))
                .succeeded();
    }

    @AfterEach
    void aRefusedRestoreLeavesNothing() throws Exception {
        try (Connection connection = empty.connect()) {
            assertThat(connection
                            .getMetaData()
                            .getTables(null, "public", "%", null)
                            .next())
                    .isFalse();
            assertThat(connection
                            .getMetaData()
                            .getFunctions(null, "public", "%")
                            .next())
                    .isFalse();
        }
        assertThat(folder.resolve("no-keys")).doesNotExist();
    }

    @Test
    void aBackupOfAnOlderSchemaComesBackWholeAndMigrated() throws Exception {
        DatabaseAddress target = TestServers.newDatabase();

        CommandRun.on(target, "restore", backup, "--keys", folder.resolve("keys-again"))
                .succeeded();

        assertThat(FirstRelease.rows(target)).isEqualTo(FirstRelease.rows(source));
        assertThat(CommandRun.on(target, "journal", "verify").succeeded()).contains("intact; 35 batches, 70 notes");
        assertThat(folder.resolve("keys-again")).hasSameBinaryContentAs(folder.resolve("keys"));
        assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        try (Database database = Database.openUnchanged(target)) {
            assertThat(database.sql("insert into call_change (after) values ('') returning id")
                            .query(Long.class)
                            .single())
                    .isEqualTo(36);
        }
        assertThat(handOverKey(target)).isNotEqualTo(handOverKey(source));
    }

    @Test
    void nothingIsWrittenOver() throws Exception {
        Map<String, List<String>> before = FirstRelease.rows(source);
        assertThat(CommandRun.on(source, "restore", backup).failed()).contains("is not empty");
        assertThat(FirstRelease.rows(source)).isEqualTo(before);
        assertThat(CommandRun.on(source, "backup", "--out", backup).failed()).contains("exists already");
        assertThat(CommandRun.on(empty, "backup", "--out", folder.resolve("none"))
                        .failed())
                .contains("holds no journal");
        assertThat(CommandRun.dc("restore", backup, "--data", folder.resolve("demo"))
                        .failed())
                .contains("of a deployed database");
    }

    @Test
    void anyChangedOrMissingByteIsRefused() throws Exception {
        byte[] whole = Files.readAllBytes(backup);
        for (int place : List.of(0, 11, whole.length / 2, whole.length - 70, whole.length - 1)) {
            byte[] changed = whole.clone();
            changed[place] ^= 1;
            assertThat(refusal(changed)).contains("damaged");
            assertThat(refusal(Arrays.copyOf(whole, place))).contains("cut off");
        }
    }

    @Test
    void aBackupOfALaterReleaseIsRefused() throws Exception {
        assertThat(refusal(rewritten(2, "", text -> text))).contains("format 2, of a later release");
        assertThat(refusal(rewritten(1, "contents.json", text -> text.replace("\"8\"", "\"8\", \"999\""))))
                .contains("is of a later release");
    }

    @Test
    void aFailureAtTheLastTableUndoesEverything() throws Exception {
        assertThat(refusal(rewritten(1, "tables/call_change", text -> text + "not a number\t\t\n")))
                .contains("nothing was restored");
    }

    private static String handOverKey(DatabaseAddress address) throws Exception {
        try (Connection connection = address.connect()) {
            return JdbcClient.create(new SingleConnectionDataSource(connection, true))
                    .sql("select secret from hand_over_key")
                    .query(String.class)
                    .single();
        }
    }

    private static String refusal(byte[] content) throws IOException {
        String said = CommandRun.on(
                        empty,
                        "restore",
                        Files.write(folder.resolve("bad.backup"), content),
                        "--keys",
                        folder.resolve("no-keys"))
                .failed();
        assertThat(said).hasLineCount(1);
        return said;
    }

    /** The backup with one entry changed, under a checksum that is right. */
    private static byte[] rewritten(int format, String name, UnaryOperator<String> change) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(backup.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setComment("dc backup, format " + format + ", sha256 " + "0".repeat(64));
            for (ZipEntry entry : Collections.list(in.entries())) {
                String text = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().equals(name) ? change.apply(text) : text).getBytes(StandardCharsets.UTF_8));
            }
        }
        byte[] file = bytes.toByteArray();
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Arrays.copyOf(file, file.length - 64));
        System.arraycopy(
                HexFormat.of().formatHex(digest).getBytes(StandardCharsets.US_ASCII), 0, file, file.length - 64, 64);
        return file;
    }
}
