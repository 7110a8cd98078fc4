package io.lintel.wsrp.producer;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.wsrp.MemoryStorage;
import io.lintel.wsrp.protocol.SigningKey;
import io.lintel.wsrp.protocol.UrlToken;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class TokenSignerTest {
    private static final UrlToken FILE = UrlToken.of(UrlToken.RESOURCE).with(UrlToken.URL, "/shop/a b.css?é&c");
    private static final UrlToken ACTION = UrlToken.of(UrlToken.ACTION).with(UrlToken.INTERACTION_STATE, "do=order");
    private static final UrlToken LINK = UrlToken.of(UrlToken.RENDER).with(UrlToken.MODE, "wsrp:edit");

    private final SigningKey key = new SigningKey(new MemoryStorage());
    private final TokenSigner ann = new TokenSigner(key, "ann");

    @Test
    void aPortletsUrlsPassWithoutTheirSignaturesHoweverItEscapedThem() {
        List<UnaryOperator<String>> escapes = List.of(
                text -> text,
                text -> text.replace("&", "&amp;"),
                text -> text.replace("&", "\\x26").replace("/", "\\/"));
        for (UnaryOperator<String> escape : escapes) {
            String written = ann.write(FILE) + " " + ann.write(ACTION) + ann.write(LINK);
            assertThat(ann.keepGenuine(escape.apply(written))).isEqualTo(escape.apply(FILE + " " + ACTION + LINK));
        }
    }

    @Test
    void whatOnlyLooksLikeAUrlIsNoneForTheConsumer() {
        for (String typed : List.of(
                FILE.toString(),
                ACTION.toString(),
                ann.write(FILE).replace("shop", "api"),
                new TokenSigner(key, "ben").write(ACTION),
                "wsrp_rewrite?open " + FILE,
                "wsrp_rewrite?/wsrp_rewrite?")) {
            assertThat(ann.keepGenuine(typed)).isEqualTo(typed.replace("wsrp_rewrite?", "wsrp_rewrite!"));
        }
    }
}
