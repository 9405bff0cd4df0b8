package org.mensura.spring;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JavaType;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.lang.annotation.Annotation;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.binding.internal.JsonOutput.Shape;
import org.mensura.core.Correlated;
import org.mensura.core.DefaultUnit;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantityArray;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Range;
import org.mensura.core.Uncertain;
import org.mensura.core.quantity.Length;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;

/**
 * Describes a quantity to OpenAPI as the JSON that it is, with an example in its own unit. It asks the application's
 * mapper for the form and the names, as a module of the application's own or a naming strategy may have changed them.
 *
 * @param objects the form where there is no mapper to ask
 */
record QuantitySchemas(boolean objects, ObjectProvider<JsonSamples> mappers) implements ModelConverter {
    private static final Measure<Uncertain, ?> SAMPLE = Measure.of(Uncertain.of(5, 1), Unit.ONE);

    private record AsObject(
            @JsonProperty @JsonFormat(shape = JsonFormat.Shape.OBJECT)
            Measure<Uncertain, ?> sample) {}

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> others) {
        JavaType declared = annotated.getType() == null ? null : Json.mapper().constructType(annotated.getType());
        if (declared != null && TextConverter.converts(declared.getRawClass())) {
            return schema(declared, annotated, shape(annotated));
        }
        Schema<?> schema = others.hasNext() ? others.next().resolve(annotated, context, others) : null;
        if (declared != null && schema != null) {
            describeItems(schema, declared, annotated);
        }
        return schema;
    }

    // Swagger resolves the items of a list or a map without the annotations of its property.
    private void describeItems(Schema<?> container, JavaType type, AnnotatedType annotated) {
        JavaType item = type.getContentType();
        if (item == null) {
            return;
        }
        if (!TextConverter.converts(item.getRawClass())) {
            Object inner = type.isMapLikeType() ? container.getAdditionalProperties() : container.getItems();
            if (inner instanceof Schema<?> nested) {
                describeItems(nested, item, annotated);
            }
        } else if (container.getItems() != null) {
            container.setItems(schema(item, annotated, shape(annotated)));
        } else if (container.getAdditionalProperties() != null) {
            container.setAdditionalProperties(schema(item, annotated, shape(annotated)));
        }
    }

    /** Describes a parameter as text, whatever the form of JSON. A converter of models is not told which is which. */
    void describeAsText(Parameter parameter, MethodParameter declared) {
        JavaType item = Json.mapper().constructType(declared.nestedIfOptional().getNestedGenericParameterType());
        Schema<?> container = null;
        Schema<?> schema = parameter.getSchema();
        if (schema != null && item.getContentType() != null) {
            item = item.getContentType();
            container = schema;
            schema = schema.getItems();
        }
        if (schema == null || schema.getProperties() == null || !TextConverter.converts(item.getRawClass())) {
            return;
        }
        Schema<?> text =
                schema(item, new AnnotatedType().ctxAnnotations(declared.getParameterAnnotations()), Shape.STRING);
        if (schema.getDefault() != null) {
            text.setDefault(schema.getDefault());
        }
        if (container == null) {
            parameter.setSchema(text);
        } else {
            container.setItems(text);
        }
    }

    private Schema<?> schema(JavaType declared, AnnotatedType annotated, Shape shape) {
        DeclaredType type = DeclaredType.of(
                declared, JavaType::getRawClass, given -> given.getBindings().getTypeParameters());
        QuantitySpec<?> spec = type.measured();
        Unit<?> unit = spec == null ? Length.SPEC.referenceUnit() : spec.referenceUnit();
        if (type.is(Unit.class)) {
            return new StringSchema().example(unit.symbol());
        }
        if (type.is(Range.class)) {
            return new StringSchema()
                    .description("A range" + (spec == null ? "" : " of " + spec.name()) + ", with two ends or one")
                    .example(Range.of(Quantity.of(5, unit), Quantity.of(10, unit))
                            .toString());
        }
        boolean array = type.is(QuantityArray.class);
        Optional<String> bareUnit = find(DefaultUnit.class, annotated).map(DefaultUnit::value);
        if (shape == Shape.NUMBER && bareUnit.isPresent()) {
            return numbers(array).description("In " + bareUnit.get());
        }
        if (shape == Shape.OBJECT) {
            List<String> names = names();
            Schema<?> object = new ObjectSchema().addProperty(names.get(0), numbers(array));
            if (type.argument(0).is(Uncertain.class) || type.argument(0).is(Correlated.class)) {
                object.addProperty(names.get(1), new NumberSchema());
            }
            return object.addProperty(names.get(2), new StringSchema().example(unit.symbol()))
                    .addRequiredItem(names.get(0))
                    .addRequiredItem(names.get(2));
        }
        String bare = bareUnit.map(text -> ". A bare number is in " + text).orElse("");
        StringSchema text = new StringSchema();
        return array
                ? text.description("Numbers in brackets and a unit, as in (1, 2, 3) m" + bare)
                : text.description("A number and a unit" + (spec == null ? "" : " of " + spec.name()) + bare)
                        .example(Quantity.of(5, unit).toString());
    }

    private static Schema<?> numbers(boolean array) {
        return array ? new ArraySchema().items(new NumberSchema()) : new NumberSchema().example(5);
    }

    private Shape shape(AnnotatedType annotated) {
        Shape usual = written(SAMPLE).map(Map.class::isInstance).orElse(objects) ? Shape.OBJECT : Shape.STRING;
        return find(JsonFormat.class, annotated)
                .map(format -> usual.askedFor(format.shape().name()))
                .orElse(usual);
    }

    /** Returns the names of the value, the uncertainty and the unit. */
    private List<String> names() {
        return written(new AsObject(SAMPLE)).orElse(null) instanceof Map<?, ?> outer
                        && outer.values().stream().findFirst().orElse(null) instanceof Map<?, ?> object
                ? object.keySet().stream().map(String::valueOf).toList()
                : List.of("value", "uncertainty", "unit");
    }

    private Optional<Object> written(Object sample) {
        return mappers.orderedStream()
                .flatMap(mapper -> mapper.written(sample).stream())
                .findFirst();
    }

    private static <A extends Annotation> Optional<A> find(Class<A> type, AnnotatedType annotated) {
        return annotationsOf(annotated).filter(type::isInstance).map(type::cast).findFirst();
    }

    private static Stream<Annotation> annotationsOf(AnnotatedType annotated) {
        return annotated.getCtxAnnotations() == null ? Stream.empty() : Stream.of(annotated.getCtxAnnotations());
    }
}
