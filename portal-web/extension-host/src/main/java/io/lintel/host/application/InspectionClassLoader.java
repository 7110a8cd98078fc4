package io.lintel.host.application;

import io.lintel.kernel.classpath.ClassPathFiles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Sees the classes that an unpacked application would see, without deploying it. */
public final class InspectionClassLoader extends URLClassLoader {

    /** @param supplied the jars that the server adds to the application's own */
    public InspectionClassLoader(Path root, List<Path> supplied, ClassLoader parent) throws IOException {
        super(classPath(root, supplied), parent);
    }

    static URL[] classPath(Path root, List<Path> supplied) throws IOException {
        List<Path> paths = new ArrayList<>(ClassPathFiles.classFoldersOf(root));
        paths.addAll(ClassPathFiles.jarsOf(root));
        paths.addAll(supplied);
        URL[] urls = new URL[paths.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = paths.get(i).toUri().toURL();
        }
        return urls;
    }

    /** Loads nothing. */
    public boolean has(String className) {
        return getResource(className.replace('.', '/') + ".class") != null;
    }
}
