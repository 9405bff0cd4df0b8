package org.mensura.jpa.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.persistence.Entity;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.mensura.core.Typed;
import org.mensura.jpa.Entered;
import org.mensura.jpa.matrix.Form.Trait;

/** Compiles the entities of one mapping, one for each form, and fills them. */
final class Entities implements AutoCloseable {
    private static final String HEAD = """
            import jakarta.persistence.*;
            import java.math.BigDecimal;
            import java.util.*;
            import org.hibernate.annotations.JdbcTypeCode;
            import org.mensura.core.Measure;
            import org.mensura.core.Quantity;
            import org.mensura.core.quantity.*;
            import org.mensura.jpa.*;
            import org.mensura.jpa.matrix.Form;
            """;

    private final Mapping mapping;
    private final URLClassLoader loader;
    private final List<Class<?>> classes = new ArrayList<>();

    Entities(Mapping mapping, List<Form> forms, Path directory) throws IOException, ClassNotFoundException {
        this.mapping = mapping;
        Path source = Files.writeString(
                directory.resolve("Source.java"),
                forms.stream().map(mapping::source).collect(Collectors.joining("\n", HEAD, "")));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-nowarn", "-encoding", "UTF-8", source.toString()));
        loader = new URLClassLoader(new URL[] {directory.toUri().toURL()}, Entities.class.getClassLoader());
        try (Stream<Path> files = Files.list(directory)) {
            for (String file :
                    files.map(path -> path.getFileName().toString()).sorted().toList()) {
                Class<?> type = file.endsWith(".class") ? loader.loadClass(file.replace(".class", "")) : Object.class;
                if (type.isAnnotationPresent(Entity.class)) {
                    classes.add(type);
                }
            }
        }
    }

    Class<?>[] classes() {
        return classes.toArray(Class<?>[]::new);
    }

    Class<?> of(Form form) {
        return classes.stream()
                .filter(type -> type.getName().equals(mapping.entity(form)))
                .findFirst()
                .orElseThrow();
    }

    @SuppressWarnings("unchecked") // The collections are lists of anything.
    Object row(Form form, Row row) throws ReflectiveOperationException {
        Constructor<?> constructor = of(form).getDeclaredConstructor();
        constructor.setAccessible(true);
        Object entity = constructor.newInstance();
        field(entity, "n").set(entity, row.n());
        field(entity, "b").set(entity, row.b());
        Object a = form.is(Trait.ENTERED) ? Entered.of((Typed<?>) row.a()) : row.a();
        Object holder = holder(entity);
        if (mapping == Mapping.COLLECTION) {
            ((List<Object>) field(holder, "a").get(holder)).add(a);
        } else {
            field(holder, "a").set(holder, a);
        }
        return entity;
    }

    /** Reads a loaded entity, with no query. */
    Row read(Object entity) throws ReflectiveOperationException {
        Object holder = holder(entity);
        Object a = first(field(holder, "a").get(holder));
        return new Row(
                field(entity, "n").getInt(entity),
                a instanceof Entered<?> entered ? entered.get() : a,
                field(entity, "b").get(entity));
    }

    private static Object holder(Object entity) throws ReflectiveOperationException {
        Field embedded = field(entity, "in1");
        return embedded == null ? entity : first(embedded.get(entity));
    }

    private static Object first(Object value) {
        return value instanceof List<?> list ? list.get(0) : value;
    }

    private static Field field(Object owner, String name) {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field;
                }
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
