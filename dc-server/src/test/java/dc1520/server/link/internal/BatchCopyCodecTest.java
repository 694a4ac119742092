package dc1520.server.link.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.server.journal.internal.recovery.BatchCopy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchCopyCodecTest {
    private static final AreaId WEST = new AreaId("west");

    private final BatchCopyCodec codec = new BatchCopyCodec(new ServerKey("ours"), WEST);

    @Test
    void aLargeCopyComesBackWholeAlthoughAnotherControllerWroteBetweenItsParts() {
        BatchCopy large = copy(6, 2 * BatchCopyCodec.PART_BYTES + 1);
        BatchCopy small = copy(5, 100);
        List<byte[]> parts = codec.write(large);

        assertThat(parts).hasSize(3);
        assertThat(read(parts.get(0), codec.write(small).get(0), parts.get(1), parts.get(2)))
                .usingElementComparator(Comparator.comparingLong(BatchCopy::epoch)
                        .thenComparingLong(BatchCopy::number)
                        .thenComparing(BatchCopy::committed)
                        .thenComparing(BatchCopy::content, Arrays::compare))
                .containsExactly(small, large);
    }

    @Test
    void aCopyThatLacksAPartCountsOnlyOnceItIsSentAgain() {
        List<byte[]> parts = codec.write(copy(5, 2 * BatchCopyCodec.PART_BYTES + 1));

        assertThat(read(parts.get(0), parts.get(2), parts.get(1), parts.get(2))).isEmpty();
        assertThat(read(parts.get(0), parts.get(0), parts.get(1), parts.get(2))).hasSize(1);
    }

    @Test
    void nothingIsOursThatWasChangedOrSignedForAnotherDatabaseOrArea() {
        byte[] value = codec.write(copy(5, 20)).get(0);

        assertThat(codec.isOurs(value)).isTrue();
        assertThat(new BatchCopyCodec(new ServerKey("theirs"), WEST).isOurs(value))
                .isFalse();
        assertThat(new BatchCopyCodec(new ServerKey("ours"), new AreaId("east")).isOurs(value))
                .isFalse();
        for (int i = 0; i < value.length; i++) {
            byte[] changed = value.clone();
            changed[i] ^= 1;
            assertThat(codec.isOurs(changed)).isFalse();
            assertThat(codec.isOurs(Arrays.copyOf(value, i))).isFalse();
        }
    }

    private List<BatchCopy> read(byte[]... values) {
        return Stream.of(values).flatMap(value -> codec.read(value).stream()).toList();
    }

    private static BatchCopy copy(long epoch, int bytes) {
        byte[] content = new byte[bytes];
        new Random(epoch).nextBytes(content);
        return new BatchCopy(epoch, 11, epoch % 2 == 0, content);
    }
}
