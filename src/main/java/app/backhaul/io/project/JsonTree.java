package app.backhaul.io.project;

import app.backhaul.text.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/** Parses JSON into maps, lists, strings, doubles and booleans. Jackson's streaming layer starts far faster than its mapper. */
final class JsonTree {
    static final Object NULL = new Object();
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonTree() {}

    static Object parse(byte[] bytes) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), bytes)) {
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                throw new BadInputException(first == null ? "the file is empty." : "this is not a Backhaul project.");
            }
            Object root = value(parser);
            if (parser.nextToken() != null) {
                throw new BadInputException("the file is damaged" + place(parser.currentLocation())
                        + ": more follows the end of the project.");
            }
            return root;
        } catch (JacksonException e) {
            throw new BadInputException(
                    "the file is damaged, or not a Backhaul project," + place(e.getLocation()) + ": " + cause(e) + ".",
                    e);
        }
    }

    private static Object value(JsonParser parser) {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> members = new LinkedHashMap<>();
                for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                    parser.nextToken();
                    members.put(key, value(parser));
                }
                yield members;
            }
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(parser));
                }
                yield items;
            }
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> NULL;
        };
    }

    private static String place(@Nullable TokenStreamLocation location) {
        return location == null || location.getLineNr() < 1
                ? ""
                : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private static String cause(JacksonException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof UnexpectedEndOfInputException || message.contains("end-of-input")) {
            return "it ends too early";
        }
        if (message.contains("UTF-8")) {
            return "its text is not UTF-8. Save it again in that encoding";
        }
        // What follows the first clause speaks of the parser's own settings.
        return message.replaceFirst("(?s)(: | \\(|\n).*", "")
                .replaceFirst("^Unexpected character$", "a character is out of place");
    }
}
