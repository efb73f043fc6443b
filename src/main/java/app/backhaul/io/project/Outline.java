package app.backhaul.io.project;

import app.backhaul.model.Ceilings;
import app.backhaul.text.BadInputException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.ObjectReader;

/**
 * A first pass that keeps nothing: is this whole JSON, of a version that we know, and within the limits? A newer or an
 * oversized file is thus refused for that reason, whatever its shape, and before it fills the memory.
 */
final class Outline {
    private static final String VERSION = "formatVersion";

    private final JsonParser parser;
    private @Nullable Object version;
    private long criteria;
    private long lots;
    private long providers;
    private long quotes;

    private Outline(JsonParser parser) {
        this.parser = parser;
    }

    static void check(ObjectReader json, byte[] bytes) {
        try (JsonParser parser = json.createParser(bytes)) {
            Outline outline = new Outline(parser);
            outline.read();
            outline.checkVersion();
            Ceilings.atMost(outline.criteria, Ceilings.CRITERIA, "criteria");
            Ceilings.atMost(outline.providers, Ceilings.PROVIDERS, "providers");
            Ceilings.atMost(outline.lots, Ceilings.LOTS, "lots");
            Ceilings.atMost(outline.quotes, Ceilings.QUOTES, "quotes");
        } catch (JacksonException e) {
            throw new BadInputException(
                    "the file is damaged, or not a Backhaul project," + place(e.getLocation()) + ": " + cause(e) + ".",
                    e);
        }
    }

    private void read() {
        JsonToken first = parser.nextToken();
        if (first != JsonToken.START_OBJECT) {
            throw new BadInputException(first == null ? "the file is empty." : "this is not a Backhaul project.");
        }
        count(() -> {
            switch (String.valueOf(parser.currentName())) {
                case VERSION -> version = value();
                case "criteria" -> criteria = count(this::skip);
                case "lots" -> lots = count(this::skip);
                case "providers" -> providers = count(() -> count(this::providerMember));
                default -> skip();
            }
        });
        if (parser.nextToken() != null) {
            throw new BadInputException(
                    "the file is damaged" + place(parser.currentLocation()) + ": more follows the end of the project.");
        }
    }

    private void providerMember() {
        if ("quotes".equals(parser.currentName())) {
            quotes += count(this::skip);
        } else {
            skip();
        }
    }

    /** Visits each value in the list or object that starts here. */
    private long count(Runnable visit) {
        long count = 0;
        if (parser.currentToken().isStructStart()) {
            for (; !parser.nextValue().isStructEnd(); count++) {
                visit.run();
            }
        }
        return count;
    }

    /** Unlike the parser's own skipping, it decodes text, and so finds what is not UTF-8. */
    private void skip() {
        parser.finishToken();
        count(this::skip);
    }

    private @Nullable Object value() {
        Object value = switch (parser.currentToken()) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_STRING -> parser.getString();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case START_ARRAY -> List.of();
            case START_OBJECT -> Map.of();
            default -> null;
        };
        skip();
        return value;
    }

    private void checkVersion() {
        if (version == null) {
            throw new BadInputException("this is not a Backhaul project: \"formatVersion\" is missing.");
        }
        Place root = Place.root(Map.of(), warning -> {});
        long number = root.whole(VERSION, root.number(VERSION, version));
        if (number > ProjectFile.FORMAT_VERSION) {
            throw new BadInputException(
                    "it was saved by a newer Backhaul (formatVersion " + number + "). To open it, update Backhaul.");
        }
        if (number < 1) {
            throw root.complaint(VERSION, "must be 1 or more, not " + number);
        }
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
