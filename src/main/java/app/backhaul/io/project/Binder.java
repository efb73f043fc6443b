package app.backhaul.io.project;

import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.MapperBuilderState;
import tools.jackson.databind.deser.BeanDeserializerFactory;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleDeserializers;

/** Binds a file's bytes to {@link Stored} records, and words what does not fit them. */
final class Binder {
    private static final ObjectReader READER = new LeanBuilder()
            .annotationIntrospector(AnnotationIntrospector.nopInstance())
            .disable(MapperFeature.USE_ANNOTATIONS)
            .deserializerFactory(BeanDeserializerFactory.instance.withAdditionalDeserializers(new SimpleDeserializers()
                    .addDeserializer(String.class, new Exact<>(String.class))
                    .addDeserializer(Boolean.class, new Exact<>(Boolean.class))
                    .addDeserializer(Double.class, new Exact<>(Double.class))))
            .build()
            .readerFor(Stored.Project.class);

    /** @param strangers the keys that no record has, by the very record in whose object they stood */
    record Bound(Stored.Project project, Map<Object, List<String>> strangers) {}

    private Binder() {}

    /** Calling it is enough, as that builds the reader. */
    static void load() {}

    static Bound bind(byte[] bytes) {
        Outline.check(READER.with(StreamReadFeature.STRICT_DUPLICATE_DETECTION), bytes);
        Strangers strangers = new Strangers();
        try {
            return new Bound(READER.withHandler(strangers).readValue(bytes), strangers.keys);
        } catch (MismatchedInputException e) {
            throw misfit(READER.readTree(bytes), e);
        }
    }

    /** Follows the fault's path through the file, to name each object on the way as the readers do. */
    private static BadInputException misfit(JsonNode root, MismatchedInputException e) {
        Place place = Place.root(Map.of(), warning -> {});
        JsonNode node = root;
        String key = "";
        List<JacksonException.Reference> path = e.getPath();
        for (int i = 0; i < path.size(); i++) {
            int index = path.get(i).getIndex();
            key = index < 0 ? path.get(i).getPropertyName() : key;
            node = index < 0 ? node.path(key) : node.path(index);
            String name = node.path("name").stringValue(null);
            if (i == path.size() - 1) {
                Object given = READER.forType(Object.class).readValue(node);
                return index < 0
                        ? place.mustBe(key, expected(e.getTargetType()), given)
                        : place.notAnObject(key, index, given);
            } else if (index >= 0) {
                place = place.item(key, index, name);
            } else if (!node.isArray()) {
                place = place.within(key, name);
            }
        }
        return new BadInputException("this is not a Backhaul project.", e);
    }

    private static String expected(Class<?> type) {
        if (type == String.class) {
            return "text in quotes";
        }
        if (type == Double.class) {
            return Place.A_NUMBER;
        }
        if (type == Boolean.class) {
            return "true or false";
        }
        return List.class.isAssignableFrom(type) ? Place.A_LIST : Place.AN_OBJECT;
    }

    /** Applies no modules. The built-in one for dates is a good part of a mapper's start, and the records have no dates. */
    private static final class LeanBuilder extends JsonMapper.Builder {
        LeanBuilder() {
            super(new JsonFactory());
        }

        @Override
        public MapperBuilderState saveStateApplyModules() {
            return _saveState();
        }
    }

    /** Jackson's own would take "700", or "NaN", for a number, and 5 for a name. */
    private static final class Exact<T> extends ValueDeserializer<T> {
        private final Class<T> type;

        Exact(Class<T> type) {
            this.type = type;
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) {
            Object value = switch (parser.currentToken()) {
                case VALUE_STRING -> parser.getString();
                // Adding 0 turns -0 into 0, which would otherwise make equal projects differ.
                case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue() + 0.0;
                case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                default -> null;
            };
            if (!type.isInstance(value)) {
                throw MismatchedInputException.from(parser, type, "not of its type");
            }
            return type.cast(value);
        }
    }

    private static final class Strangers extends DeserializationProblemHandler {
        final IdentityHashMap<Object, List<String>> keys = new IdentityHashMap<>();

        @Override
        public boolean handleUnknownProperty(
                DeserializationContext context,
                JsonParser parser,
                ValueDeserializer<?> binder,
                Object owner,
                String key) {
            keys.computeIfAbsent(owner, first -> new ArrayList<>()).add(key);
            parser.skipChildren();
            return true;
        }
    }
}
