package io.lintel.kernel.component;

import io.lintel.kernel.configuration.ConfigurationFile;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.problem.Problem;
import java.lang.reflect.InvocationTargetException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Why a declaration cannot be honoured. */
final class DeclarationException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(DeclarationException.class);

    enum Kind {
        /** It needs a part of the older platform that the server lacks. */
        UNSUPPORTED,
        MISSING_CLASS,
        INVALID
    }

    private final Kind kind;
    private final transient DeclarationOrigin origin;

    DeclarationException(Kind kind, DeclarationOrigin origin, String reason) {
        super(reason, null, false, false);
        this.kind = kind;
        this.origin = origin;
    }

    static DeclarationException missingClass(
            String name, String hint, DeclarationOrigin origin, PlatformConventions conventions) {
        return conventions.owns(name)
                ? new DeclarationException(Kind.UNSUPPORTED, origin, "Lintel has no " + name + hint)
                : new DeclarationException(Kind.MISSING_CLASS, origin, "the class " + name + " is missing" + hint);
    }

    /** @param activity such as "starting it" */
    static DeclarationException thrown(
            Throwable thrown, String activity, DeclarationOrigin origin, PlatformConventions conventions) {
        Throwable cause = thrown;
        while ((cause instanceof InvocationTargetException || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof DeclarationException failure) {
            return failure;
        }
        if (cause instanceof NoClassDefFoundError && cause.getCause() instanceof ClassNotFoundException) {
            return missingClass(String.valueOf(cause.getMessage()).replace('/', '.'), "", origin, conventions);
        }
        if (conventions.isLack(cause)) {
            return new DeclarationException(Kind.UNSUPPORTED, origin, activity + " threw " + cause);
        }
        if (cause.getClass() == IllegalArgumentException.class && cause.getMessage() != null) {
            return new DeclarationException(Kind.INVALID, origin, cause.getMessage());
        }
        LOG.warn("{}: {} failed", origin, activity, cause);
        return new DeclarationException(Kind.INVALID, origin, activity + " threw " + cause);
    }

    /**
     * A component is skipped only if it needs something that the server lacks; any other failure fails its extension.
     */
    Problem inComponent(String key) {
        return problem("the component " + key, kind != Kind.UNSUPPORTED);
    }

    /** A failing plugin is skipped, as in GateIn; only a missing class of the extension's own fails it. */
    Problem inPlugin(ConfigurationFile.Plugin plugin) {
        return problem(nameOf(plugin), kind == Kind.MISSING_CLASS);
    }

    static String nameOf(ConfigurationFile.Plugin plugin) {
        return "the plugin \"" + (plugin.name().isEmpty() ? plugin.type() : plugin.name()) + "\"";
    }

    private Problem problem(String subject, boolean fatal) {
        return fatal
                ? origin.error(subject + " fails: " + getMessage())
                : origin.warning(subject + " is skipped: " + getMessage());
    }
}
