package dc1520.server.link.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.kafka.clients.producer.MockProducer;
import org.junit.jupiter.api.Test;

class RenewedProducerTest {
    private Map<String, String> ids = Map.of("instructions", "1", "reports", "2");
    private final RenewedProducer producer = new RenewedProducer(MockProducer::new, () -> ids);

    @Test
    void isReplacedOnceWhenATopicIsBackUnderAnotherIdAndNotWhileItIsMissing() {
        MockProducer<byte[], byte[]> first = (MockProducer<byte[], byte[]>) producer.current();
        ids = Map.of("reports", "2");
        assertThat(producer.current()).isSameAs(first);

        ids = Map.of("instructions", "3", "reports", "2");

        assertThat(producer.current()).isNotSameAs(first).isSameAs(producer.current());
        assertThat(first.closed()).isTrue();
    }

    @Test
    void isReplacedOnRequestButNotOnceClosed() {
        RenewedProducer onRequest = new RenewedProducer(MockProducer::new);
        MockProducer<byte[], byte[]> first = (MockProducer<byte[], byte[]>) onRequest.current();

        onRequest.renew();

        MockProducer<byte[], byte[]> second = (MockProducer<byte[], byte[]>) onRequest.current();
        assertThat(first.closed()).isTrue();
        assertThat(second.closed()).isFalse();

        onRequest.close();
        onRequest.renew();

        assertThat(onRequest.current()).isSameAs(second);
        assertThat(second.closed()).isTrue();
    }
}
