package org.exoplatform.services.cms.views;

import io.lintel.api.component.Parameters;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exoplatform.container.configuration.ConfigurationManager;
import org.exoplatform.services.cms.ContentPlugin;
import org.jspecify.annotations.Nullable;

/** Adds templates to a content portlet. Each is at {@code portlet.template.path/category/templateName}. */
public class PortletTemplatePlugin extends ContentPlugin {
    /** One template. The permissions are read and not used: a template is a file, which nobody edits in the portal. */
    public static class PortletTemplateConfig {
        public String category = "";
        public String templateName = "";
        public @Nullable String title;
        public List<String> accessPermissions = List.of();
        public List<String> editPermissions = List.of();
    }

    public PortletTemplatePlugin(Parameters parameters, ConfigurationManager files) throws Exception {
        String folder = required(parameters, "portlet.template.path");
        for (PortletTemplateConfig template : parameters.objectsOf(PortletTemplateConfig.class)) {
            Map<String, String> entry = add(join(join(folder, template.category), template.templateName), files);
            entry.put("portlet", required(parameters, "portletName"));
            entry.put("category", template.category);
            Optional.ofNullable(template.title).ifPresent(title -> entry.put("label", title));
        }
    }
}
