package org.exoplatform.services.cms.templates.impl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The templates of document types, as a {@link TemplatePlugin} is given them. */
public class TemplateConfig {
    public List<NodeType> nodeTypes = List.of();

    /** One type's files. */
    public static class NodeType {
        public String nodetypeName = "";
        public @Nullable String label;
        public boolean documentTemplate = true;
        public List<Template> referencedView = List.of();
        public List<Template> referencedDialog = List.of();
        public List<Template> referencedSkin = List.of();
    }

    /** A file below the plugin's {@code storedLocation}. */
    public static class Template {
        public String templateFile = "";
        public String roles = "*";
    }
}
