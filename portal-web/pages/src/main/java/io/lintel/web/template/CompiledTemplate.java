package io.lintel.web.template;

import io.lintel.kernel.problem.Problem;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Optional;
import org.codehaus.groovy.runtime.InvokerHelper;

/** One version of a template file, compiled. Thread-safe. */
final class CompiledTemplate {
    private final GroovySource source;
    private final TemplateTraits traits;
    private final TemplateOutput.Fixed[] texts;
    private final Constructor<? extends TemplateScript> constructor;

    CompiledTemplate(GroovySource source, Constructor<? extends TemplateScript> constructor) {
        this.source = source;
        this.texts = source.texts().stream().map(TemplateOutput.Fixed::new).toArray(TemplateOutput.Fixed[]::new);
        this.traits = TemplateTraits.of(source);
        this.constructor = constructor;
    }

    /** @throws TemplateException if the template fails; what it had printed stays in the output */
    void render(TemplateScope scope) {
        scope.starting(traits);
        try {
            constructor.newInstance().render(texts, scope);
        } catch (TemplateException included) {
            throw included;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw source.failure(scriptLine(e), e.toString(), e);
        }
    }

    /** Empty unless the frame is of this template's code. */
    Optional<Problem> warningAt(StackTraceElement frame, String message) {
        return isOwn(frame)
                ? Optional.of(new Problem(
                        Problem.Severity.WARNING, source.location(), source.lineOf(frame.getLineNumber()), message))
                : Optional.empty();
    }

    private boolean isOwn(StackTraceElement frame) {
        return frame.getClassName().startsWith(constructor.getDeclaringClass().getName()) && frame.getLineNumber() > 0;
    }

    /** Makes Groovy forget the class, which it would otherwise hold, with its extension, until memory runs short. */
    void release() {
        InvokerHelper.removeClass(constructor.getDeclaringClass());
    }

    private int scriptLine(Throwable failure) {

        return Arrays.stream(failure.getStackTrace())
                .filter(this::isOwn)
                .mapToInt(StackTraceElement::getLineNumber)
                .findFirst()
                .orElse(0);
    }
}
