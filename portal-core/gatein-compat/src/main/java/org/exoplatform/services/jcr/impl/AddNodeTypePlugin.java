package org.exoplatform.services.jcr.impl;

import io.lintel.api.component.Parameters;
import java.util.List;
import org.exoplatform.container.configuration.ConfigurationManager;
import org.exoplatform.services.cms.ContentPlugin;

/** Names files of node types, in any of its {@code values-param}s. */
public class AddNodeTypePlugin extends ContentPlugin {
    public AddNodeTypePlugin(Parameters parameters, ConfigurationManager files) throws Exception {
        for (List<String> sources : parameters.lists().values()) {
            for (String source : sources) {
                add(source, files);
            }
        }
    }
}
