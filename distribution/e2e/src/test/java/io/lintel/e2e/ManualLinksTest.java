package io.lintel.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CheckoutPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every link of the manual leads to a file and a heading, and every page and picture is linked. */
public class ManualLinksTest {
    private static final Path DOCS = CheckoutPaths.ROOT.resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    public static List<Path> pages() throws IOException {
        return files().stream().filter(file -> file.toString().endsWith(".md")).toList();
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> tree = Files.walk(DOCS)) {
            return tree.filter(Files::isRegularFile).toList();
        }
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void linksLeadSomewhereAndReachEverything() throws IOException {
        List<Path> pages = new ArrayList<>(pages());
        Stream.of("README.md", "CONTRIBUTING.md", "SECURITY.md")
                .map(CheckoutPaths.ROOT::resolve)
                .forEach(pages::add);
        List<String> broken = new ArrayList<>();
        Set<Path> reached = new HashSet<>();
        for (Path page : pages) {
            for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
                Path target = link.group(1).isEmpty()
                        ? page
                        : page.resolveSibling(link.group(1)).normalize();
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(CheckoutPaths.ROOT.relativize(page) + ": " + link.group());
                } else if (!target.equals(page)) {
                    reached.add(target);
                }
            }
        }
        assertThat(broken).isEmpty();
        assertThat(files()).isNotEmpty().isSubsetOf(reached);
    }
}
