package io.lintel.kernel.component;

import io.lintel.api.component.Parameters;
import io.lintel.kernel.configuration.DeclarationOrigin;
import io.lintel.kernel.configuration.InitParameter;
import io.lintel.kernel.configuration.ObjectValue;
import io.lintel.kernel.configuration.ScalarType;
import io.lintel.kernel.problem.NearestName;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns declared {@code init-params} into objects. Fields are set directly, as in GateIn; setters are not called. */
final class ParameterValues {
    private static final Map<Class<?>, Function<String, Object>> FROM_TEXT = Map.of(
            Integer.class, Integer::valueOf,
            Long.class, Long::valueOf,
            Double.class, Double::valueOf,
            Float.class, Float::valueOf,
            Short.class, Short::valueOf,
            Byte.class, Byte::valueOf,
            Boolean.class, ScalarType.BOOLEAN::parse,
            String.class, text -> text);

    private final Extension owner;
    private final ComponentClassResolver classes;
    private final PlatformConventions conventions;
    private final Consumer<Problem> warnings;

    ParameterValues(
            Extension owner,
            ComponentClassResolver classes,
            PlatformConventions conventions,
            Consumer<Problem> warnings) {
        this.owner = owner;
        this.classes = classes;
        this.conventions = conventions;
        this.warnings = warnings;
    }

    Parameters of(List<InitParameter> declared) {
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, List<String>> lists = new LinkedHashMap<>();
        Map<String, Map<String, String>> properties = new LinkedHashMap<>();
        Map<String, Object> objects = new LinkedHashMap<>();
        for (InitParameter parameter : declared) {
            if (parameter instanceof InitParameter.Value value) {
                values.put(value.name(), value.value());
            } else if (parameter instanceof InitParameter.Values list) {
                lists.put(list.name(), list.values());
            } else if (parameter instanceof InitParameter.Pairs pairs) {
                properties.put(pairs.name(), pairs.properties());
            } else if (parameter instanceof InitParameter.Instance instance) {
                objects.put(instance.name(), make(instance.object(), Object.class));
            }
        }
        return new Parameters(
                Collections.unmodifiableMap(values),
                Collections.unmodifiableMap(lists),
                Collections.unmodifiableMap(properties),
                Collections.unmodifiableMap(objects));
    }

    /** Empty if making them would run code other than the platform's. Their classes and fields are checked all the same. */
    Optional<Parameters> withoutExtensionCode(List<InitParameter> declared) {
        List<ObjectValue> values = declared.stream()
                .flatMap(each -> each instanceof InitParameter.Instance instance
                        ? instance.object().flatten()
                        : Stream.empty())
                .toList();
        return values.stream().filter(value -> !isPlatformValue(value)).toList().isEmpty()
                ? Optional.of(of(declared))
                : Optional.empty();
    }

    private boolean isPlatformValue(ObjectValue value) {
        if (value instanceof ObjectValue.Bean bean) {
            Class<?> type = classes.load(bean.type(), owner, bean.origin());
            try {
                fieldsOf(bean, type);
            } catch (LinkageError e) {
                throw DeclarationException.thrown(e, "making this value", bean.origin(), conventions);
            }
            return conventions.owns(bean.type())
                    && conventions.parametersType().getClassLoader().equals(type.getClassLoader());
        }
        String holder = value instanceof ObjectValue.Items items
                ? items.type()
                : value instanceof ObjectValue.Entries entries ? entries.type() : "";
        return holder.matches("(java\\.util\\.\\w*(List|Set|Map|Vector))?");
    }

    private Object make(ObjectValue objectValue, Class<?> wanted) {
        try {
            if (objectValue instanceof ObjectValue.Scalar scalar) {
                return scalar(scalar, wanted);
            }
            if (objectValue instanceof ObjectValue.Items items) {
                return wanted.isArray() ? array(items, wanted.getComponentType()) : collection(items, wanted);
            }
            return objectValue instanceof ObjectValue.Entries entries
                    ? map(entries)
                    : bean((ObjectValue.Bean) objectValue);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            throw DeclarationException.thrown(e, "making this value", objectValue.origin(), conventions);
        }
    }

    private static Object scalar(ObjectValue.Scalar scalar, Class<?> wanted) {
        Class<?> boxed = boxed(wanted);
        Object value = scalar.type().parse(scalar.text());
        Function<String, Object> conversion = FROM_TEXT.get(boxed);
        return conversion == null || boxed.isInstance(value) ? value : conversion.apply(scalar.text());
    }

    private Object bean(ObjectValue.Bean bean) throws ReflectiveOperationException {
        Object object = instantiate(bean.type(), bean.origin());
        for (Map.Entry<Field, ObjectValue> entry :
                fieldsOf(bean, object.getClass()).entrySet()) {
            set(object, entry.getKey(), entry.getValue());
        }
        return object;
    }

    private Map<Field, ObjectValue> fieldsOf(ObjectValue.Bean bean, Class<?> beanClass) {
        Map<String, Field> fields = new HashMap<>();
        for (Class<?> type = beanClass; type != null; type = type.getSuperclass()) {
            Arrays.stream(type.getDeclaredFields()).forEach(field -> fields.putIfAbsent(field.getName(), field));
        }
        Map<Field, ObjectValue> values = new LinkedHashMap<>();
        bean.fields().forEach((name, value) -> {
            Field field = fields.get(name);
            if (field != null) {
                values.put(field, value);
                return;
            }
            String reason = bean.type() + " has no field \"" + name + "\"" + NearestName.hint(fields.keySet(), name);
            if (!conventions.owns(bean.type())) {
                throw new DeclarationException(DeclarationException.Kind.INVALID, value.origin(), reason);
            }
            // Later eXo releases added fields to these classes.
            warnings.accept(value.origin().warning(reason));
        });
        return values;
    }

    private void set(Object object, Field field, ObjectValue objectValue) throws IllegalAccessException {
        Object value = make(objectValue, field.getType());
        require(field, field.getType(), value, objectValue);
        if (value instanceof Collection<?> items
                && field.getGenericType() instanceof ParameterizedType generic
                && generic.getActualTypeArguments()[0] instanceof Class<?> itemType) {
            items.forEach(item -> require(field, itemType, item, objectValue));
        }
        field.setAccessible(true);
        field.set(object, value);
    }

    private static void require(Field field, Class<?> type, Object value, ObjectValue objectValue) {
        if (!boxed(type).isInstance(value)) {
            throw new DeclarationException(
                    DeclarationException.Kind.INVALID,
                    objectValue.origin(),
                    "the field \"" + field.getName() + "\" takes " + type.getSimpleName() + ", not "
                            + value.getClass().getSimpleName());
        }
    }

    private Object array(ObjectValue.Items items, Class<?> itemType) {
        Object array = Array.newInstance(itemType, items.items().size());
        for (int i = 0; i < items.items().size(); i++) {
            Array.set(array, i, make(items.items().get(i), itemType));
        }
        return array;
    }

    @SuppressWarnings("unchecked")
    private Object collection(ObjectValue.Items items, Class<?> wanted) throws ReflectiveOperationException {
        Collection<Object> collection;
        // A linked set is a HashSet that keeps the file's order, which makes imports repeatable.
        if (items.type().equals("java.util.HashSet")
                || (items.type().isEmpty() && Set.class.isAssignableFrom(wanted))) {
            collection = new LinkedHashSet<>();
        } else {
            collection = items.type().isEmpty()
                    ? new ArrayList<>()
                    : (Collection<Object>) instantiate(items.type(), items.origin());
        }
        items.items().forEach(item -> collection.add(make(item, Object.class)));
        return collection;
    }

    @SuppressWarnings("unchecked")
    private Object map(ObjectValue.Entries entries) throws ReflectiveOperationException {
        Map<Object, Object> map = entries.type().isEmpty()
                ? new LinkedHashMap<>()
                : (Map<Object, Object>) instantiate(entries.type(), entries.origin());
        entries.entries()
                .forEach(entry -> map.put(make(entry.getKey(), Object.class), make(entry.getValue(), Object.class)));
        return map;
    }

    private Object instantiate(String name, DeclarationOrigin origin) throws ReflectiveOperationException {
        Constructor<?> constructor = Arrays.stream(
                        classes.load(name, owner, origin).getDeclaredConstructors())
                .filter(candidate -> candidate.getParameterCount() == 0)
                .findFirst()
                .orElseThrow(() -> new DeclarationException(
                        DeclarationException.Kind.INVALID, origin, name + " needs a constructor without parameters"));
        constructor.trySetAccessible();
        return constructor.newInstance();
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }
}
