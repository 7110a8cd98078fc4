package io.lintel.kernel.component;

import io.lintel.kernel.classpath.ClassPathFiles;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.NearestPath;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Loads the classes that declarations name: from their own extension, else from another, the later ones first. */
final class ComponentClassResolver {
    private final ResourceView view;
    private final PlatformConventions conventions;
    private final Set<Extension> classSuppliers = new HashSet<>();

    ComponentClassResolver(ResourceView view, PlatformConventions conventions) {
        this.view = view;
        this.conventions = conventions;
    }

    /** Runs none of the class's code. */
    Class<?> load(String name, Extension owner, DeclarationOrigin origin) {
        List<Extension> candidates = new ArrayList<>(view.extensions());
        candidates.add(owner);
        Collections.reverse(candidates);
        for (Extension extension : candidates) {
            try {
                Optional<Class<?>> found = find(name, extension);
                if (found.isPresent()) {
                    classSuppliers.add(extension);
                    return found.get();
                }
            } catch (LinkageError e) {
                throw DeclarationException.thrown(e, "loading " + name, origin, conventions);
            }
        }
        throw DeclarationException.missingClass(
                name,
                NearestName.hint(NearestPath.ofClass(ClassPathFiles.classFoldersOf(owner.root()), name)),
                origin,
                conventions);
    }

    /** The extensions that have supplied a class. */
    Set<Extension> classSuppliers() {
        return classSuppliers;
    }

    private static Optional<Class<?>> find(String name, Extension extension) {
        try {
            return Optional.of(Class.forName(name, false, extension.classLoader()));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
