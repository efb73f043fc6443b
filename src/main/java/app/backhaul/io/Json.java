package app.backhaul.io;

import app.backhaul.model.Ceilings;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Indented UTF-8 JSON that is the same on every platform and in every locale. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final ObjectWriteContext INDENTED = new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator("");
            return new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
        }
    };

    private Json() {}

    /** Writes a tree, or anything that databind can bind. Whole numbers have no ".0", NaN is null, and a null field is left out. */
    public static byte[] bytes(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = new PlainNumbers(FACTORY.createGenerator(INDENTED, bytes))) {
            if (value instanceof JsonNode tree) {
                // A tree needs no mapper, which takes longer to start than a small project takes to solve.
                try (JsonParser tokens = tree.traverse(ObjectReadContext.empty())) {
                    tokens.nextToken();
                    out.copyCurrentStructure(tokens);
                }
            } else {
                Binding.MAPPER.writeValue(out, value);
            }
        }
        bytes.write('\n');
        return bytes.toByteArray();
    }

    private static final class Binding {
        static final JsonMapper MAPPER = JsonMapper.builder()
                .changeDefaultPropertyInclusion(usual -> usual.withValueInclusion(JsonInclude.Include.NON_NULL))
                .build();
    }

    private static final class PlainNumbers extends JsonGeneratorDelegate {
        PlainNumbers(JsonGenerator out) {
            super(out, false);
        }

        @Override
        public JsonGenerator writeNumber(double value) {
            if (!Double.isFinite(value)) {
                delegate.writeNull();
            } else if (value == Math.rint(value) && Math.abs(value) <= Ceilings.MAGNITUDE) {
                delegate.writeNumber((long) value);
            } else {
                delegate.writeNumber(value);
            }
            return this;
        }

        @Override
        public JsonGenerator writeArray(double[] values, int offset, int length) {
            writeStartArray();
            Arrays.stream(values, offset, offset + length).forEach(this::writeNumber);
            return writeEndArray();
        }
    }
}
