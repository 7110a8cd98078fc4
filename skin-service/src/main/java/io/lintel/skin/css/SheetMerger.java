package io.lintel.skin.css;

import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.resource.ExtensionFile;
import io.lintel.skin.asset.PublicFiles;
import io.lintel.skin.asset.UrlPaths;
import io.lintel.skin.css.CssNode.Block;
import io.lintel.skin.css.CssNode.Comment;
import io.lintel.skin.css.CssNode.Statement;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes one sheet for one orientation out of a file and all that it imports. Use it once. */
public final class SheetMerger {
    private static final int MAX_IMPORTS = 1000;
    private static final int MAX_IMPORT_DEPTH = 32;
    private static final long MAX_BYTES = 8L * 1024 * 1024;

    private final PublicFiles files;
    private final SheetOrientation orientation;
    private final boolean readable;
    private final Consumer<Problem> report;
    private final Deque<String> importing = new ArrayDeque<>();
    private final Set<String> included = new HashSet<>();
    /** Rules that a browser ignores unless they come first. */
    private final List<Statement> remoteImports = new ArrayList<>();

    private final List<Statement> namespaces = new ArrayList<>();
    private int imports;
    private long bytes;

    private record Source(
            String path,
            ProblemCollector problems,
            boolean automatic,
            boolean mirrored,
            @Nullable Charset charset) {}

    public SheetMerger(PublicFiles files, SheetOrientation orientation, boolean readable, Consumer<Problem> report) {
        this.files = files;
        this.orientation = orientation;
        this.readable = readable;
        this.report = report;
    }

    public MergedSheet merge(ExtensionFile sheet) {
        return finish(file(sheet, false, null));
    }

    /**
     * @param name how messages name the text
     * @param path the public path that its relative addresses start from
     */
    public MergedSheet merge(String name, String path, String css) {
        return finish(text(new SheetText(css, null), path, new ProblemCollector(name), false));
    }

    private MergedSheet finish(List<CssNode> nodes) {
        List<CssNode> all = new ArrayList<>(remoteImports);
        all.addAll(namespaces);
        all.addAll(nodes);
        return new MergedSheet(CssPrinter.print(all, readable), Set.copyOf(included));
    }

    private List<CssNode> file(ExtensionFile sheet, boolean automatic, @Nullable Charset inherited) {
        String path = PublicFiles.pathOf(sheet);
        var problems = new ProblemCollector(sheet.location());
        SheetText css;
        try {
            bytes += Files.size(sheet.file());
            if (bytes > MAX_BYTES) {
                throw new IOException("the merged sheet would pass the limit of " + MAX_BYTES / (1024 * 1024) + " MB");
            }
            css = SheetText.decode(Files.readAllBytes(sheet.file()), inherited, problems);
        } catch (IOException e) {
            report.accept(new Problem(Problem.Severity.WARNING, sheet.location(), 0, "is left out: " + e.getMessage()));
            return List.of();
        }
        included.add(path);
        List<CssNode> nodes = new ArrayList<>(
                List.of(new Comment("/* " + UrlPaths.encode(path).replace("*", "%2A") + " */")));
        nodes.addAll(text(css, path, problems, automatic));
        return nodes;
    }

    private List<CssNode> text(SheetText text, String path, ProblemCollector problems, boolean inheritsAutomatic) {
        CssParser.Parsed parsed = CssParser.parse(text.css(), problems);
        boolean automatic = inheritsAutomatic || parsed.autoMirror();
        boolean mirrored = automatic && !parsed.annotated() && orientation == SheetOrientation.RT;
        importing.addLast(path);
        List<CssNode> nodes = rewrite(parsed.nodes(), new Source(path, problems, automatic, mirrored, text.charset()));
        importing.removeLast();
        problems.list().forEach(report);
        return nodes;
    }

    private List<CssNode> rewrite(List<CssNode> nodes, Source source) {
        List<CssNode> result = new ArrayList<>();
        for (CssNode node : nodes) {
            if (node instanceof Block block) {
                result.add(new Block(block.prelude(), rewrite(block.children(), source)));
            } else if (!(node instanceof Statement statement)) {
                result.add(node);
            } else if (statement.orientation() == null || statement.orientation() == orientation) {
                result.addAll(rewrite(statement, source));
            }
        }
        return result;
    }

    private List<CssNode> rewrite(Statement statement, Source source) {
        if (statement.first().isWord("@import")) {
            return inline(statement, source);
        }
        if (statement.first().isWord("@namespace")) {
            namespaces.add(statement);
            return List.of();
        }
        if (statement.first().isWord("@charset")) {
            return List.of();
        }
        var rebased = new Statement(CssUrls.rebase(statement.tokens(), source.path()), null);
        return List.of(source.mirrored() ? DeclarationMirror.of(rebased) : rebased);
    }

    private List<CssNode> inline(Statement statement, Source source) {
        ImportRule rule = ImportRule.of(statement).orElse(null);
        if (rule == null) {
            return skip(statement, source, "it names no sheet");
        }
        if (CssUrls.isOfOtherOrigin(rule.address())) {
            remoteImports.add(statement);
            return List.of();
        }
        String path = UrlPaths.resolve(source.path(), UrlPaths.decode(CssUrls.path(rule.address())));
        ExtensionFile sheet = files.find(path).orElse(null);
        if (sheet == null) {
            return skip(statement, source, files.describeMissing(path));
        }
        if (importing.contains(PublicFiles.pathOf(sheet))) {
            return skip(statement, source, "it is a cycle: " + String.join(" > ", importing) + " > " + path);
        }
        if (++imports > MAX_IMPORTS || importing.size() > MAX_IMPORT_DEPTH) {
            return skip(
                    statement,
                    source,
                    "the limit is " + MAX_IMPORTS + " imports, " + MAX_IMPORT_DEPTH + " levels deep");
        }
        int earlier = remoteImports.size();
        List<CssNode> nodes = rule.wrap(file(sheet, source.automatic(), source.charset()));
        remoteImports.subList(earlier, remoteImports.size()).replaceAll(rule::wrap);
        return nodes;
    }

    private static List<CssNode> skip(Statement statement, Source source, String reason) {
        source.problems().warning(statement.first().line(), "this @import is ignored, because " + reason);
        return List.of();
    }
}
