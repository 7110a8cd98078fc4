package io.lintel.web.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentEncodingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gzip, deflate, br, zstd | ZSTD
            gzip, deflate, br       | GZIP
            GZIP;q=0.5              | GZIP
            zstd;q=0, gzip ; q=1.0  | GZIP
            gzip;q=0.000            | IDENTITY
            x-zstd2, ,;             | IDENTITY
                                    | IDENTITY
            """)
    void takesTheBestThatIsAccepted(String header, ContentEncoding expected) {
        assertThat(ContentEncoding.acceptedBy(header)).isEqualTo(expected);
    }

    @Test
    void anyBodyComesBackWholeFromCompressorsThatAreUsedAgain() throws IOException {
        var random = new Random(9659);
        for (int round = 0; round < 60; round++) {
            CompressionEffort effort = CompressionEffort.values()[round % 3];
            byte[] bytes = new byte[1 << random.nextInt(effort == CompressionEffort.STATIC_FILE ? 16 : 21)];
            int alphabet = 1 << random.nextInt(9);
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) random.nextInt(alphabet);
            }
            int length = random.nextInt(bytes.length + 1);
            try (var gzip = new GZIPInputStream(
                            new ByteArrayInputStream(ContentEncoding.GZIP.encode(bytes, length, effort)));
                    var zstd = new ZstdInputStream(
                            new ByteArrayInputStream(ContentEncoding.ZSTD.encode(bytes, length, effort)))) {
                assertThat(gzip.readAllBytes()).isEqualTo(Arrays.copyOf(bytes, length));
                assertThat(zstd.readAllBytes()).isEqualTo(Arrays.copyOf(bytes, length));
            }
        }
    }
}
