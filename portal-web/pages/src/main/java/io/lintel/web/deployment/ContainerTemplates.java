package io.lintel.web.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lintel.kernel.problem.ProblemCollector;
import io.lintel.kernel.xml.XmlReader;
import io.lintel.model.descriptor.DescriptorReadContext;
import io.lintel.model.descriptor.PageDescriptor;
import io.lintel.model.layout.LayoutItem;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.SiteKey;
import io.lintel.web.template.ConfigurationScripts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The containers that an extension adds to the page editor, in the script that GateIn's editor read. */
public final class ContainerTemplates {
    private static final Logger LOG = LoggerFactory.getLogger(ContainerTemplates.class);
    private static final String SCRIPT = "/WEB-INF/conf/uiconf/portal/webui/container/ContainerConfigOption.groovy";
    private static final PageKey HOLDER = new PageKey(SiteKey.portal("template"), "template");

    private final ConfigurationScripts scripts;

    public ContainerTemplates(ConfigurationScripts scripts) {
        this.scripts = scripts;
    }

    /** By name, in the script's order. A faulty entry is logged and left out. */
    public Map<String, LayoutItem> all() {
        Map<String, LayoutItem> found = new LinkedHashMap<>();
        try {
            for (Object category : listOf(scripts.run(SCRIPT, null).orElse(List.of()))) {
                for (Object option : listOf(InvokerHelper.getProperty(category, "selectItemOptions"))) {
                    String name = String.valueOf(InvokerHelper.getProperty(option, "label"));
                    read(name, String.valueOf(InvokerHelper.getProperty(option, "value")))
                            .ifPresent(container -> found.put(name, container));
                }
            }
        } catch (RuntimeException e) {
            LOG.warn("The editor lacks the containers of {}: {}", SCRIPT, e.getMessage());
        }
        return found;
    }

    private static List<?> listOf(Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        throw new IllegalStateException("it must return a list of SelectItemCategory");
    }

    private static Optional<LayoutItem> read(String name, String xml) {
        var problems = new ProblemCollector(SCRIPT + " (" + name + ")");
        Optional<LayoutItem> container = XmlReader.read(("<page>" + xml + "</page>").getBytes(UTF_8), problems)
                .map(root -> PageDescriptor.read(root, HOLDER, new DescriptorReadContext(problems)))
                .flatMap(page -> page.layout().children().stream().findFirst())
                .filter(unused -> !problems.hasErrors());
        if (container.isEmpty()) {
            LOG.warn("The editor lacks the container \"{}\" of {}: {}", name, SCRIPT, problems.list());
        }
        return container;
    }
}
