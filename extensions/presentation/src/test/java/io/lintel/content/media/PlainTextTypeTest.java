package io.lintel.content.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PlainTextTypeTest {
    @Test
    void olderEncodingsAreLeftToTheBrowser() throws IOException {
        assertThat(typeOf("Привет, мир".getBytes("windows-1251"))).isEqualTo("text/plain");
        assertThat(typeOf("日本語の文章です".getBytes("Shift_JIS"))).isEqualTo("text/plain");
        assertThat(typeOf("中文的文本文件".getBytes("GBK"))).isEqualTo("text/plain");
    }

    @Test
    void utf8SurvivesAStrayByteAndACharacterAtTheSamplesEnd() throws IOException {
        byte[] stray = "? Grüße".getBytes(UTF_8);
        stray[0] = (byte) 0xFF;
        assertThat(typeOf(stray)).endsWith("UTF-8");
        assertThat(typeOf(("a".repeat(64 * 1024 - 1) + "é").getBytes(UTF_8))).endsWith("UTF-8");
        assertThat(typeOf(new byte[0])).endsWith("UTF-8");
    }

    private static String typeOf(byte[] text) throws IOException {
        return PlainTextType.of(new ByteArrayInputStream(text));
    }
}
