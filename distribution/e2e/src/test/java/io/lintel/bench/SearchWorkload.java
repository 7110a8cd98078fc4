package io.lintel.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.lintel.e2e.api.ApiClient;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Articles of invented words, as unevenly frequent as a language's, and the searches that people make in them. */
final class SearchWorkload {
    static final String OPEN_FOLDER = "/sites/classic/web contents/f0";

    private static final String FOLDER = "/sites/classic/web%20contents";
    private static final int VOCABULARY = 50_000;
    private static final int PER_FOLDER = 1_000;
    private static final int WORDS_PER_ARTICLE = 150;
    private static final String IN_EVERY_ARTICLE = "newsletter";
    /** One folder in this many is closed to the one who searches. */
    private static final int CLOSED = 5;

    private final Random random = new Random(1);
    private final List<String> vocabulary =
            Stream.generate(this::invent).distinct().limit(VOCABULARY).toList();
    private final List<List<String>> readable = new ArrayList<>();
    private final int articles;

    SearchWorkload(int articles) {
        this.articles = articles;
    }

    private String invent() {
        return IntStream.range(0, 3 + random.nextInt(2))
                .mapToObj(syllable ->
                        "" + "bcdfghklmnprstvz".charAt(random.nextInt(16)) + "aeiou".charAt(random.nextInt(5)))
                .collect(Collectors.joining());
    }

    /** By Zipf's law: the word of rank n has the frequency 1/n. */
    private List<String> words(int count) {
        return Stream.generate(() -> vocabulary.get((int) Math.pow(VOCABULARY, random.nextDouble()) - 1))
                .limit(count)
                .toList();
    }

    void store(ApiClient root) {
        for (int folder = 0; folder < articles / PER_FOLDER; folder++) {
            var xml = new StringBuilder("<f" + folder + " xmlns:jcr='http://www.jcp.org/jcr/1.0'"
                    + " xmlns:exo='http://www.exoplatform.com/jcr/exo/1.0' jcr:primaryType='nt:folder'>");
            for (int article = 0; article < PER_FOLDER; article++) {
                List<String> text = words(WORDS_PER_ARTICLE);
                if (!isClosed(folder) && article % 10 == 0) {
                    readable.add(text);
                }
                xml.append("<a%d jcr:primaryType='exo:article' exo:title='%s' exo:text='&lt;p>%s %s&lt;/p>'/>"
                        .formatted(article, String.join(" ", words(5)), String.join(" ", text), IN_EVERY_ARTICLE));
            }
            root.send(
                            "POST",
                            "content/import" + FOLDER,
                            (xml + "</f" + folder + ">").getBytes(UTF_8),
                            "Content-Type",
                            "application/xml")
                    .expect(200);
            if (isClosed(folder)) {
                root.put("content/permissions" + FOLDER + "/f" + folder, "{'read': [], 'write': [], 'publish': []}")
                        .expect(200);
            }
        }
    }

    private static boolean isClosed(int folder) {
        return folder % CLOSED == CLOSED - 1;
    }

    void awaitIndex(ApiClient reader) {
        await().atMost(Duration.ofMinutes(15))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> search(reader, IN_EVERY_ARTICLE).text("/complete").equals("true"));
        assertThat(search(reader, IN_EVERY_ARTICLE).text("/total")).isEqualTo("" + articles / CLOSED * (CLOSED - 1));
    }

    /** The times of as many searches, sorted. Each is for words of an article that the reader may see, and must find it. */
    double[] milliseconds(ApiClient reader, int searches) {
        return IntStream.range(0, searches)
                .mapToDouble(number -> milliseconds(reader, query(number)))
                .sorted()
                .toArray();
    }

    double millisecondsForAll(ApiClient reader) {
        return LoadRun.median(IntStream.range(0, 21).mapToDouble(run -> milliseconds(reader, IN_EVERY_ARTICLE)));
    }

    private static double milliseconds(ApiClient reader, String query) {
        long start = System.nanoTime();
        ApiClient.Answer answer = search(reader, query);
        double time = (System.nanoTime() - start) / 1e6;
        assertThat(answer.json().get("items")).as(query).isNotEmpty();
        return time;
    }

    private String query(int number) {
        List<String> text = readable.get(random.nextInt(readable.size()));
        int position = random.nextInt(text.size() - 1);
        String word = text.get(position);
        return switch (number % 5) {
            case 0 -> word;
            case 1 -> word + " " + text.get(random.nextInt(text.size()));
            case 2 -> word.substring(0, 4);
            case 3 -> word.substring(0, 3) + "x" + word.substring(4);
            default -> '"' + word + " " + text.get(position + 1) + '"';
        };
    }

    private static ApiClient.Answer search(ApiClient reader, String query) {
        return reader.get("search?limit=10&q=" + URLEncoder.encode(query, UTF_8))
                .expect(200);
    }
}
