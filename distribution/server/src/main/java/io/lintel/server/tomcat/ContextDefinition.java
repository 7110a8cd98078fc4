package io.lintel.server.tomcat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one version of a web application runs from.
 *
 * @param root the folder that holds {@code WEB-INF}
 * @param work a folder for compiled JSPs and temporary files
 * @param webXml the text to use in place of its own file
 * @param suppliedJars they count as if they lay in its {@code WEB-INF/lib}
 * @param cdiFiles by their path in it. They come before its own, which may include an  older CDI API
 * @param bundled whether it comes with Lintel, whose jars hold no JSPs
 *
 */
public record ContextDefinition(
        String contextPath,
        Path root,
        Path work,
        Optional<String> webXml,
        List<Path> suppliedJars,
        Map<String, Path> cdiFiles,
        ClassLoader parent,
        boolean bundled) {}
