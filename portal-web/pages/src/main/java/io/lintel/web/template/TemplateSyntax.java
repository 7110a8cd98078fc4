package io.lintel.web.template;

import io.lintel.kernel.problem.Problem;
import java.util.Optional;
import java.util.function.Consumer;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.SourceUnit;

/** A template's syntax tree, for tools. Making it loads no class and runs no code. */
public final class TemplateSyntax {
    private final GroovySource source;
    private final ModuleNode tree;

    private TemplateSyntax(GroovySource source) {
        this.source = source;
        SourceUnit unit = SourceUnit.create("Template.groovy", source.code());
        try {
            unit.parse();
            unit.completePhase();
            unit.nextPhase();
            unit.convert();
        } catch (CompilationFailedException e) {
            throw GroovyCompiler.explain(source, e);
        }
        this.tree = unit.getAST();
    }

    /** Empty, after reporting why, if the template does not compile. */
    public static Optional<TemplateSyntax> parse(String location, String template, Consumer<Problem> report) {
        try {
            return Optional.of(new TemplateSyntax(GroovySource.of(location, template)));
        } catch (TemplateException e) {
            report.accept(e.problem());
            return Optional.empty();
        }
    }

    public ModuleNode tree() {
        return tree;
    }

    /** The template's line for a line of the tree. */
    public int lineOf(int scriptLine) {
        return source.lineOf(scriptLine);
    }
}
