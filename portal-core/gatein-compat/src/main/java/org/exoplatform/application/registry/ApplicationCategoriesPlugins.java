package org.exoplatform.application.registry;

import io.lintel.api.component.Parameters;
import io.lintel.model.permission.Permissions;
import io.lintel.model.registry.Category;
import java.util.Collection;
import java.util.List;
import org.exoplatform.container.component.BaseComponentPlugin;

/** Declares categories of the application registry. */
public final class ApplicationCategoriesPlugins extends BaseComponentPlugin {
    private final List<Category> categories;

    public ApplicationCategoriesPlugins(Parameters parameters) {
        categories = parameters.objectsOf(ApplicationCategory.class).stream()
                .map(ApplicationCategoriesPlugins::category)
                .toList();
    }

    public List<Category> categories() {
        return categories;
    }

    private static Category category(ApplicationCategory declared) {
        if (declared.name.isEmpty()) {
            throw new IllegalArgumentException("an ApplicationCategory needs a \"name\"");
        }
        List<Category.Entry> portlets = declared.applications.stream()
                .filter(application -> application.type.equalsIgnoreCase("portlet"))
                .map(application -> new Category.Entry(
                        application.contentId,
                        application.displayName.isEmpty() ? application.applicationName : application.displayName,
                        application.description,
                        application.iconURL,
                        permissions(application.accessPermissions)))
                .toList();
        return new Category(
                declared.name,
                declared.displayName.isEmpty() ? declared.name : declared.displayName,
                declared.description,
                permissions(declared.accessPermissions),
                portlets);
    }

    private static Permissions permissions(Collection<String> expressions) {
        return Permissions.parse(String.join(";", expressions));
    }
}
