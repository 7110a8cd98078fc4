package io.lintel.wsrp.producer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.lintel.wsrp.protocol.MessageEncoding;
import io.lintel.wsrp.protocol.MessageLimit;
import io.lintel.wsrp.protocol.QueryText;
import io.lintel.wsrp.protocol.UrlToken;
import io.lintel.wsrp.soap.XmlDocuments;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class MessageLimitsTest {
    private static final int MEGABYTE = 1024 * 1024;

    private static int read(MessageBudget.Share share, int bytes) throws IOException {
        return share.read(new ByteArrayInputStream(new byte[bytes]), "it").length;
    }

    @Test
    void largeMessagesShareABudgetThatSmallOnesDoNotNeed() throws IOException {
        var budget = new MessageBudget(new MessageLimit(1));
        MessageBudget.Share first = budget.open();
        read(first, MEGABYTE);
        read(budget.open(), MEGABYTE);

        assertThatThrownBy(() -> read(budget.open(), 100_000)).hasMessageContaining("too many large messages");
        assertThat(read(budget.open(), 5000)).isEqualTo(5000);
        first.close();
        assertThatThrownBy(() -> read(budget.open(), MEGABYTE + 1)).hasMessageContaining("larger than 1 MB");
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private static byte[] decode(byte[] message, String encoding) throws IOException {
        return MessageEncoding.decode(message, encoding, new MessageBudget(new MessageLimit(1)).open()::read);
    }

    @Test
    void aPackedMessageIsLimitedByItsUnpackedSize() throws IOException {
        byte[] largest = gzip(new byte[MEGABYTE]);

        assertThat(decode(largest, "GZIP")).hasSize(MEGABYTE);
        assertThatThrownBy(() -> decode(gzip(new byte[MEGABYTE + 1]), "gzip"))
                .hasMessageContaining("the unpacked message is larger than 1 MB");
        assertThatThrownBy(() -> decode(Arrays.copyOf(largest, 100), "gzip")).hasMessageContaining("not valid gzip");
        assertThatThrownBy(() -> decode(largest, "br")).hasMessageContaining("only gzip");
        assertThat(decode(new byte[3], "UTF-8")).hasSize(3);
    }

    @Test
    void aLongRowOfEmptyGzipMembersDoesNotOverflowTheStack() throws IOException {
        byte[] empty = gzip(new byte[0]);
        var row = new ByteArrayOutputStream();
        for (int i = 0; i < 50_000; i++) {
            row.write(empty);
        }

        // A JDK that reads them in a loop finds an empty message.
        assertThat(catchThrowable(() -> decode(row.toByteArray(), "gzip")))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).hasMessageContaining("too many empty members"),
                        thrown -> assertThat(thrown).isNull());
    }

    @Test
    void aStateHasTheLimitsOfAForm() throws IOException {
        assertThat(QueryText.readWithinLimits("a&".repeat(9999) + "a").get("a")).hasSize(10_000);
        assertThatThrownBy(() -> QueryText.readWithinLimits("a&".repeat(10_000) + "a"))
                .hasMessageContaining("10000 parameters");
        assertThatThrownBy(() -> QueryText.readWithinLimits("a".repeat(3 * MEGABYTE)))
                .hasMessageContaining("2 MB");
    }

    @Test
    void attributesCountLikeElementsAndMarkupDoesNot() throws IOException {
        String tags = "<e a='' b='' c='' d=''/>".repeat(110_000);
        byte[] nodes = ("<r>" + tags + "</r>").getBytes(UTF_8);
        byte[] markup = ("<r>" + tags.replace("<", "&lt;") + "</r>").getBytes(UTF_8);

        assertThatThrownBy(() -> XmlDocuments.parse(nodes, null)).hasMessageContaining("elements and attributes");
        assertThat(XmlDocuments.parse(markup, null).getTextContent()).isEqualTo(tags);
    }

    @Test
    void aTokenThatNoBrowserCouldFollowIsNotRead() {
        String token = "wsrp_rewrite?" + "a&".repeat(40_000) + "/wsrp_rewrite";

        assertThat(UrlToken.at(token)).isEmpty();
        assertThat(UrlToken.rewrite(token, "", unused -> "/p")).isEqualTo(token);
    }
}
