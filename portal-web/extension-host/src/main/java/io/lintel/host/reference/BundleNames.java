package io.lintel.host.reference;

import io.lintel.kernel.classpath.ClassPathFiles;
import io.lintel.kernel.problem.NearestPath;
import io.lintel.kernel.resource.Extension;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists an application's bundles by the names of their files, whatever their languages. */
final class BundleNames {
    private static final Pattern FILE = Pattern.compile("(.+?)(_[a-z]{2,3}(_[A-Z]{2}\\w*)?)?\\.(properties|xml)");

    private BundleNames() {}

    /** Those in the package of this name, or else in the one that is spelt most like it. */
    static Collection<String> beside(String name, Extension extension) {
        List<Path> roots = ClassPathFiles.classFoldersOf(extension.root());
        String written = name.replace('.', '/').replaceFirst("/?[^/]*$", "");
        String folder =
                NearestPath.among(roots, written).map(path -> path.substring(1)).orElse(written);
        return roots.stream()
                .flatMap(root -> Stream.ofNullable(new File(root.toFile(), folder).list())
                        .flatMap(Stream::of))
                .map(FILE::matcher)
                .filter(Matcher::matches)
                .map(file -> (folder.isEmpty() ? "" : folder.replace('/', '.') + ".") + file.group(1))
                .collect(Collectors.toSet());
    }
}
