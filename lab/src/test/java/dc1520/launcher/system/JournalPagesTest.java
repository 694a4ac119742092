package dc1520.launcher.system;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.embedded.TestServers;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.journal.Archive;
import dc1520.server.journal.Batch;
import dc1520.server.journal.ChainCheck;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Progress;
import dc1520.server.journal.Tenure;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Indications share rows. Whoever reads the journal must not be able to tell. */
class JournalPagesTest {
    private static final Instant START = Instant.parse("2026-03-01T23:50:00Z");
    private static final List<String> STATIONS = List.of("a", "b", "c");
    private static final List<Note> WRITTEN = new ArrayList<>();
    private static Database database;

    /** Station c's clock is five minutes slow, and every station's is now and then set back a little. */
    @BeforeAll
    static void write() {
        database = Database.open(TestServers.newDatabase());
        Tenure tenure = Tenure.claim(database, new InputLines(SmallLine.railway()), new AreaId("west"));
        Random random = new Random(7);
        Batch batch = tenure.firstBatch();
        for (int number = 0; number < 3000; number++) {
            String station = STATIONS.get(random.nextInt(STATIONS.size()));
            Instant now = START.plusSeconds(number / 4 * 3L);
            Instant at = now.minusSeconds((station.equals("c") ? 300 : 0) + (random.nextInt(100) == 0 ? 20 : 0))
                    .plusNanos(1000L * STATIONS.indexOf(station));
            Note.Kind kind = random.nextInt(60) == 0 ? Note.Kind.ALARM : Note.Kind.INDICATION;
            String blank = random.nextInt(100) == 0 ? "other" : "object";
            Note note = Note.of(at, kind, Phrase.of("indication", blank, "Н\n\"\0\ud800 🚂" + number, "flags", ""))
                    .about(new StationId(station));
            WRITTEN.add(note);
            batch.add(now, new Input.Tick(1), List.of(new Output.Noted(note)));
            if (random.nextInt(5) == 0) {
                batch.pack();
            }
            if (number % 250 == 249) {
                Batch full = batch;
                batch = full.seal(new Progress(Map.of(), List.of()), Optional.empty());
                tenure.append(List.of(full));
            }
        }
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @Test
    void everyNoteIsInTheChainThoughThereAreFarFewerRows() {
        assertThat(new ChainCheck(database).run().get(0))
                .extracting(ChainCheck.Result::notes, ChainCheck.Result::faults)
                .containsExactly(3000L, List.of());
        assertThat(database.sql("select count(*) from journal_note")
                        .query(Long.class)
                        .single())
                .isBetween(201L, 500L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void pagesGiveEachWantedNoteOnceAndNewestFirst(int seed) {
        Random random = new Random(1000L * seed);
        Optional<String> station = Optional.of(STATIONS.get(seed % 3)).filter(any -> seed % 4 == 0);
        List<Note.Kind> kinds = seed % 5 == 0 ? List.of(Note.Kind.INDICATION) : List.of();
        Optional<Instant> from =
                Optional.of(WRITTEN.get(random.nextInt(1400)).at()).filter(any -> seed > 3);
        Optional<Instant> to =
                Optional.of(WRITTEN.get(1900 + random.nextInt(1100)).at()).filter(any -> seed % 2 == 0);
        int limit = List.of(37, 200, 1000).get(seed % 3);

        List<Note> read = new ArrayList<>();
        List<Archive.Entry> page = List.of();
        do {
            Optional<Long> before =
                    page.stream().reduce((newer, older) -> older).map(Archive.Entry::id);
            page = new Archive(database)
                    .notes(new Archive.Filter(Optional.empty(), station, kinds, from, to, before, limit));
            page.forEach(entry -> read.add(entry.note()));
        } while (page.size() == limit && read.size() <= WRITTEN.size());

        List<Note> wanted = new ArrayList<>(WRITTEN);
        wanted.removeIf(note ->
                station.filter(name -> !note.station().orElseThrow().name().equals(name))
                                .isPresent()
                        || !(kinds.isEmpty() || kinds.contains(note.kind()))
                        || from.filter(note.at()::isBefore).isPresent()
                        || to.filter(note.at()::isAfter).isPresent());
        wanted.sort(Comparator.comparing(Note::at));
        Collections.reverse(wanted);
        assertThat(read).isNotEmpty().isEqualTo(wanted);
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, 0, 999_999, 1L << 52 | 1})
    void anIdThatNoEntryHasContinuesNoPage(long id) {
        Archive.Filter after = new Archive.Filter(
                Optional.empty(), Optional.empty(), List.of(), Optional.empty(), Optional.empty(), Optional.of(id), 10);
        assertThat(new Archive(database).notes(after)).isEmpty();
    }
}
