package org.exoplatform.container.xml;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code init-params} of a component or plugin. A constructor gets null when its declaration has none. */
public class InitParams extends LinkedHashMap<String, Parameter> {
    private static final long serialVersionUID = 1L;

    public void addParameter(Parameter parameter) {
        put(parameter.getName(), parameter);
    }

    public void addParam(Object parameter) {
        addParameter((Parameter) parameter);
    }

    public @Nullable Parameter getParameter(String name) {
        return get(name);
    }

    public @Nullable Parameter removeParameter(String name) {
        return remove(name);
    }

    public @Nullable ValueParam getValueParam(String name) {
        return get(name) instanceof ValueParam found ? found : null;
    }

    public @Nullable ValuesParam getValuesParam(String name) {
        return get(name) instanceof ValuesParam found ? found : null;
    }

    public @Nullable PropertiesParam getPropertiesParam(String name) {
        return get(name) instanceof PropertiesParam found ? found : null;
    }

    public @Nullable ObjectParameter getObjectParam(String name) {
        return get(name) instanceof ObjectParameter found ? found : null;
    }

    public <T> List<T> getObjectParamValues(Class<T> type) {
        return all(ObjectParameter.class)
                .map(ObjectParameter::getObject)
                .filter(type::isInstance)
                .map(type::cast)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public Iterator<ValueParam> getValueParamIterator() {
        return all(ValueParam.class).iterator();
    }

    public Iterator<ValuesParam> getValuesParamIterator() {
        return all(ValuesParam.class).iterator();
    }

    public Iterator<PropertiesParam> getPropertiesParamIterator() {
        return all(PropertiesParam.class).iterator();
    }

    public Iterator<ObjectParameter> getObjectParamIterator() {
        return all(ObjectParameter.class).iterator();
    }

    private <T> Stream<T> all(Class<T> kind) {
        return values().stream().filter(kind::isInstance).map(kind::cast);
    }
}
