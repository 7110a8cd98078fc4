package io.lintel.web.template;

import io.lintel.kernel.problem.Problem;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files that answer to one template path, best first. When a file is broken, the one that it shadows is used in
 * its place, so a faulty override never takes a page down. In development the failure is shown instead.
 */
public final class TemplateChain {
    private static final Logger LOG = LoggerFactory.getLogger(TemplateChain.class);

    private final String path;
    private final List<Link> links;
    private final TemplateCompiler compiler;
    private final boolean development;
    private final Consumer<Problem> report;

    private static final class Link {
        final TemplateFile file;
        final AtomicBoolean reported = new AtomicBoolean();
        volatile @Nullable CompiledTemplate template;
        volatile @Nullable TemplateException compileFailure;

        Link(TemplateFile file) {
            this.file = file;
        }
    }

    TemplateChain(
            String path,
            List<TemplateFile> files,
            TemplateCompiler compiler,
            boolean development,
            Consumer<Problem> report) {
        this.report = report;
        this.path = path;
        this.links = files.stream().distinct().map(Link::new).toList();
        this.compiler = compiler;
        this.development = development;
    }

    public boolean exists() {
        return !links.isEmpty();
    }

    /**
     * Prints the first file that works; a file that fails leaves nothing in the output.
     *
     * @param failed the files that have failed in this request and are not run again, since nested containers would
     *     otherwise retry them exponentially often
     * @throws TemplateException if no file works
     */
    public void render(TemplateScope scope, Set<Object> failed) {
        int start = scope.output().mark();
        TemplateException first = null;
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            if (failed.contains(link.file) && i < links.size() - 1) {
                continue;
            }
            try {
                scope.using(link.file.owner());
                compiled(link).render(scope);
                return;
            } catch (TemplateException e) {
                scope.output().cut(start);
                if (development) {
                    throw e;
                }
                failed.add(link.file);
                first = first == null ? e : first;
                if (link.reported.compareAndSet(false, true)) {
                    report.accept(e.problem());
                    if (e.getCause() != null) {
                        LOG.warn("What made {} fail:", e.problem().file(), e.getCause());
                    }
                }
            }
        }
        throw first != null ? first : new TemplateException(path, 0, "there is no such template", null);
    }

    private CompiledTemplate compiled(Link link) {
        CompiledTemplate template = link.template;
        if (template != null) {
            return template;
        }
        TemplateException failure = link.compileFailure;
        if (failure != null) {
            throw failure;
        }
        try {
            template = compiler.compile(link.file);
            link.template = template;
            return template;
        } catch (TemplateException e) {
            link.compileFailure = e;
            throw e;
        }
    }
}
