package io.lintel.kernel.xml;

import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.bind.annotation.XmlElement;
import javax.xml.bind.annotation.XmlElementWrapper;
import javax.xml.bind.annotation.XmlElements;
import org.jspecify.annotations.Nullable;

/** The children that an element may have, taken from the JAXB annotations of its class. */
final class XmlGrammar {
    private final Map<String, Child> children = new HashMap<>();
    private final boolean freeForm;

    record Child(XmlGrammar grammar, boolean repeatable) {}

    private XmlGrammar(boolean freeForm) {
        this.freeForm = freeForm;
    }

    static XmlGrammar of(Class<?> type) {
        return of(type, new HashMap<>());
    }

    private static XmlGrammar of(Class<?> type, Map<Class<?>, XmlGrammar> seen) {
        XmlGrammar known = seen.get(type);
        if (known != null) {
            return known;
        }
        var grammar = new XmlGrammar(type == XmlRaw.class);
        seen.put(type, grammar);
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                grammar.add(field, seen);
            }
        }
        return grammar;
    }

    private void add(Field field, Map<Class<?>, XmlGrammar> seen) {
        XmlGrammar parent = this;
        XmlElementWrapper wrapper = field.getAnnotation(XmlElementWrapper.class);
        if (wrapper != null) {
            parent = new XmlGrammar(false);
            children.put(nameOf(wrapper.name(), field), new Child(parent, false));
        }
        for (XmlElement element : declarations(field)) {
            Class<?> type = element.type() == XmlElement.DEFAULT.class ? itemType(field) : element.type();
            parent.children.put(
                    nameOf(element.name(), field), new Child(of(type, seen), field.getType() == List.class));
        }
    }

    private static List<XmlElement> declarations(Field field) {
        XmlElements choice = field.getAnnotation(XmlElements.class);
        return choice != null ? List.of(choice.value()) : List.of(field.getAnnotationsByType(XmlElement.class));
    }

    private static Class<?> itemType(Field field) {
        return field.getGenericType() instanceof ParameterizedType list
                ? (Class<?>) list.getActualTypeArguments()[0]
                : field.getType();
    }

    private static String nameOf(String declared, Field field) {
        return declared.equals("##default") ? field.getName() : declared;
    }

    boolean isFreeForm() {
        return freeForm;
    }

    @Nullable
    Child child(String name) {
        return children.get(name);
    }

    Set<String> childNames() {
        return children.keySet();
    }
}
