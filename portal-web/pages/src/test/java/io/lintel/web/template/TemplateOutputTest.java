package io.lintel.web.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TemplateOutputTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", "<", "é", "ع", "日", "😀")
                .list()
                .ofMaxSize(300)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 200)
    void keepsTextWhereverItIsSplit(@ForAll("texts") String text, @ForAll Random random) {
        var markup = new TemplateOutput();
        int from = 0;
        while (from < text.length()) {
            int to = Math.min(text.length(), from + random.nextInt(4));
            markup.append(text.substring(from, to));
            from = to;
        }

        TemplateOutput.Utf8 encoded = markup.toBytes(new byte[random.nextInt(200)]);
        assertThat(Arrays.copyOf(encoded.bytes(), encoded.length())).isEqualTo(text.getBytes(UTF_8));
        assertThat(markup).hasToString(text);
    }

    @Test
    void aCutPartCanBePutBackElsewhere() {
        TemplateOutput page = new TemplateOutput().append("a");
        int mark = page.mark();
        TemplateOutput body =
                page.append("b").append(new TemplateOutput.Fixed("c")).cut(mark);

        assertThat(page.append("[").append(body).append("]")).hasToString("a[bc]");
    }
}
