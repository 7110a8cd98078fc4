package io.lintel.web.template;

import groovy.lang.GroovyClassLoader;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.Phases;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.syntax.SyntaxException;
import org.codehaus.groovy.tools.GroovyClass;

/** Turns a template's script into class files. */
final class GroovyCompiler {
    /** In GateIn's Groovy these were in {@code groovy.util}, and so needed no import. */
    private static final Pattern XML_READER = Pattern.compile("\\bXml(Slurper|Parser)\\b");

    private static final Pattern MOVED_TO_XML =
            Pattern.compile("\\bgroovy\\.util\\.(?=Xml(Slurper|Parser|NodePrinter)\\b|slurpersupport\\.)");

    private static final Pattern OF_PARSER = Pattern.compile("Unexpected |Missing ");
    private static final Pattern GENERATED =
            Pattern.compile(GroovySource.PRINT_TEXT + "|" + GroovySource.PRINT_VALUE + "|return null|: '\\('$");

    private GroovyCompiler() {}

    static Map<String, byte[]> compile(GroovySource source, String className, ClassLoader extension) {
        var configuration = new CompilerConfiguration();
        configuration.setScriptBaseClass(TemplateScript.class.getName());
        configuration.setTargetBytecode(CompilerConfiguration.JDK17);
        // Classes are resolved by loading them, since the template's loader offers no class files to read.
        configuration.getOptimizationOptions().put("asmResolving", false);
        // Classic call sites link several times faster than invokedynamic's, which decides how soon a page is fast.
        configuration.getOptimizationOptions().put(CompilerConfiguration.INVOKEDYNAMIC, false);
        configuration.addCompilationCustomizers(new StaticPrintTransform());
        if (source.code().contains("PortalRequestContext")) {
            configuration.addCompilationCustomizers(new PortalContextTransform());
        }
        if (source.lines().size() > LongBlockSplitter.LONG_SCRIPT_LINES) {
            configuration.addCompilationCustomizers(new LongBlockSplitter());
        }
        if (XML_READER.matcher(source.code()).find()) {
            configuration.addCompilationCustomizers(
                    new ImportCustomizer().addImports("groovy.xml.XmlSlurper", "groovy.xml.XmlParser"));
        }
        var loader = new GroovyClassLoader(new TemplateClassLoader(extension, Map.of()), configuration);
        var unit = new CompilationUnit(configuration, null, loader);
        unit.addSource(
                className + ".groovy", MOVED_TO_XML.matcher(source.code()).replaceAll("groovy.xml.") + "return null");
        try {
            unit.compile(Phases.CLASS_GENERATION);
        } catch (CompilationFailedException e) {
            throw explain(source, e);
        } catch (LinkageError e) {
            throw source.failure(0, "needs a class that cannot be loaded: " + e.getMessage(), e);
        }
        return unit.getClasses().stream().collect(Collectors.toMap(GroovyClass::getName, GroovyClass::getBytes));
    }

    static TemplateException explain(GroovySource source, CompilationFailedException failure) {
        if (failure instanceof MultipleCompilationErrorsException errors
                && errors.getErrorCollector().getError(0) instanceof SyntaxErrorMessage first) {
            SyntaxException cause = first.getCause();
            String message = cause.getOriginalMessage().strip();
            return UnpairedBracket.in(source.code())
                    .filter(unused -> OF_PARSER.matcher(message).lookingAt())
                    .map(bracket -> source.failure(bracket.line(), bracket.message(), null))
                    .orElseGet(() -> source.failure(
                            cause.getLine(),
                            GENERATED.matcher(message).find()
                                    ? "Groovy cannot read the code here; something is missing or out of place"
                                    : message,
                            null));
        }
        return source.failure(0, String.valueOf(failure.getMessage()), failure);
    }
}
