package io.lintel.kernel.configuration;

import io.lintel.kernel.problem.Problems;
import io.lintel.kernel.xml.XmlNode;
import io.lintel.kernel.xml.XmlText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElements;
import org.jspecify.annotations.Nullable;

/** The grammar of {@code init-params}. */
final class ParametersXml extends XmlNode {
    @XmlElements({
        @XmlElement(name = "value-param", type = ValueXml.class),
        @XmlElement(name = "values-param", type = ValuesXml.class),
        @XmlElement(name = "properties-param", type = PropertiesXml.class),
        @XmlElement(name = "object-param", type = ObjectXml.class)
    })
    List<ParameterXml> parameters = new ArrayList<>();

    List<Parameter> toParameters(Problems problems) {
        Map<String, Parameter> byName = new LinkedHashMap<>();
        for (ParameterXml xml : parameters) {
            String name = XmlText.required(xml.name, "name", xml, problems);
            if (byName.put(name, xml.toParameter(name, problems)) != null) {
                problems.warning(xml.line(), "the parameter \"" + name + "\" replaces an earlier one of that name");
            }
        }
        return List.copyOf(byName.values());
    }

    abstract static class ParameterXml extends XmlNode {
        @XmlElement
        @Nullable
        XmlText name;

        @XmlElement
        @Nullable
        XmlText description;

        abstract Parameter toParameter(String key, Problems problems);
    }

    static final class ValueXml extends ParameterXml {
        @XmlElement
        @Nullable
        XmlText value;

        @Override
        Parameter toParameter(String key, Problems problems) {
            return new Parameter.Value(key, XmlText.orElse(value, ""));
        }
    }

    static final class ValuesXml extends ParameterXml {
        @XmlElement(name = "value")
        List<XmlText> values = new ArrayList<>();

        @Override
        Parameter toParameter(String key, Problems problems) {
            return new Parameter.Values(key, values.stream().map(XmlText::text).toList());
        }
    }

    static final class PropertiesXml extends ParameterXml {
        @XmlElement(name = "property")
        List<XmlText> properties = new ArrayList<>();

        @Override
        Parameter toParameter(String key, Problems problems) {
            Map<String, String> pairs = new LinkedHashMap<>();
            for (XmlText property : properties) {
                pairs.put(
                        DatumXml.requiredAttribute(property, "name", problems),
                        Objects.requireNonNullElse(property.attribute("value"), ""));
            }
            return new Parameter.Pairs(key, Collections.unmodifiableMap(pairs));
        }
    }

    static final class ObjectXml extends ParameterXml {
        @XmlElement
        DatumXml.@Nullable BeanXml object;

        @Override
        Parameter toParameter(String key, Problems problems) {
            if (object == null) {
                problems.error(line(), "<object-param> needs an <object>");
                return new Parameter.Value(key, "");
            }
            return new Parameter.Instance(key, object.toDatum(problems));
        }
    }
}
