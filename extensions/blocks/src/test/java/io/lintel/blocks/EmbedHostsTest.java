package io.lintel.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmbedHostsTest {
    private final EmbedHosts hosts = new EmbedHosts("youtube-nocookie.com, player.vimeo.com, Example.org");

    @ParameterizedTest
    @CsvSource({
        "https://www.youtube.com/watch?list=x&v=abcdefghijk, https://www.youtube-nocookie.com/embed/abcdefghijk, false",
        "https://youtu.be/abcdefghijk?t=90, https://www.youtube-nocookie.com/embed/abcdefghijk?start=90, false",
        "https://vimeo.com/123/ab12, https://player.vimeo.com/video/123?dnt=1&h=ab12, false",
        "<iframe width=\"1\" src=\"https://maps.example.org/?a=1&amp;b=2\"></iframe>, https://maps.example.org/?a=1&b=2, false",
        "/portal/files/tour.mp4, /portal/files/tour.mp4, true"
    })
    void findsWhatToShow(String pasted, String url, boolean videoFile) {
        assertThat(hosts.resolve(pasted)).contains(new EmbedHosts.Source(url, videoFile));
    }

    @Test
    void refusesWhatIsTooLongToSearch() {
        String address = "https://example.org/";
        assertThat(hosts.resolve(address + "a".repeat(4_000 - address.length())))
                .isPresent();
        assertThat(hosts.resolve(address + "a".repeat(4_000))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "http://example.org/",
                "https://notexample.org/",
                "https://example.org.other.test/",
                "https://example.org@other.test/",
                "https://other.test\\@example.org/",
                "//other.test/a.mp4",
                "/portal/console",
                "javascript:x()//.mp4"
            })
    void refusesTheRest(String pasted) {
        assertThat(hosts.resolve(pasted)).isEmpty();
    }
}
