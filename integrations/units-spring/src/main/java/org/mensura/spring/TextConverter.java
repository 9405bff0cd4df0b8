package org.mensura.spring;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.binding.internal.FormFields;
import org.mensura.binding.internal.JsonOutput;
import org.mensura.binding.internal.QuantityHolder;
import org.mensura.binding.internal.Target;
import org.mensura.core.DefaultUnit;
import org.mensura.core.Range;
import org.mensura.parser.UnitParser;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConverterRegistry;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.util.function.SingletonSupplier;

/** Converts text, or a number from a YAML file, to the declared type; and a value to its stored form. */
final class TextConverter implements GenericConverter {
    private static final List<Class<?>> TYPES = Stream.concat(
                    DeclaredType.SUPPORTED.stream(), Stream.of(QuantityHolder.class, Range.class))
            .toList();

    private final SingletonSupplier<UnitParser> parser;
    private final @Nullable RequestLanguages languages;

    /** Whether a text is what a person typed, and not data. */
    final boolean readsFields;

    /** Makes one that reads data, the same whoever asks. */
    TextConverter(Supplier<UnitParser> given) {
        this(given, null, false);
    }

    /** Takes the languages of requests, or null if they play no part. */
    TextConverter(Supplier<UnitParser> given, @Nullable RequestLanguages languages, boolean readsFields) {
        this.readsFields = readsFields;
        this.languages = languages;
        parser = SingletonSupplier.of(() -> given.get().literal());
    }

    static boolean converts(Class<?> type) {
        return TYPES.stream().anyMatch(known -> known.isAssignableFrom(type));
    }

    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
        return TYPES.stream()
                .flatMap(type -> Stream.of(
                        new ConvertiblePair(String.class, type),
                        new ConvertiblePair(Number.class, type),
                        new ConvertiblePair(type, String.class)))
                .collect(Collectors.toSet());
    }

    @Override
    public @Nullable Object convert(@Nullable Object source, TypeDescriptor from, TypeDescriptor to) {
        // An empty field of a form is no value.
        if (source == null || source.toString().isBlank()) {
            return null;
        }
        if (to.getType() == String.class) {
            Object value = QuantityHolder.unwrap(source);
            FormFields fields = fields(from);
            return (fields == null ? text(value) : fields.write(value, this::text))
                    + JsonOutput.markOfPlainNumber(
                            value,
                            from.hasAnnotation(DefaultUnit.class) ? target(from).defaultUnit() : null);
        }
        if (source instanceof Number) {
            return target(to).fromNumber(source.toString());
        }
        FormFields fields = fields(to);
        String text = source.toString().strip();
        return fields == null ? target(to).fromText(text) : fields.read(text);
    }

    private String text(Object value) {
        return languages == null ? value.toString() : languages.text(value, parser.obtain());
    }

    private @Nullable FormFields fields(TypeDescriptor declared) {
        Target target = readsFields ? target(declared) : null;
        return target != null && FormFields.reads(target.type()) ? new FormFields(target) : null;
    }

    // The annotation's unit is the program's text, so it is read before the request's parser takes over.
    Target target(TypeDescriptor declared) {
        DeclaredType type = DeclaredType.of(
                declared.getResolvableType(), ResolvableType::toClass, generic -> List.of(generic.getGenerics()));
        Target target = new Target(type, parser.obtain()).with(declared.getAnnotation(DefaultUnit.class));
        return languages == null ? target : target.readingWith(languages.parser(parser.obtain()));
    }

    boolean readsInRequestLocale() {
        return languages != null && languages.isInRequest();
    }

    /** Adds this, and the converter of lists that uses it. */
    void addTo(ConverterRegistry registry) {
        registry.addConverter(this);
        registry.addConverter(new ListConverter(this));
    }
}
