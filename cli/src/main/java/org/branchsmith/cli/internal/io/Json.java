package org.branchsmith.cli.internal.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes maps, iterables, arrays, strings, numbers and booleans as JSON on one line. Null members are left out. */
public final class Json {
    private Json() {}

    static String text(Object value) {
        try {
            return JSON.std.asString(value);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /**
     * Streams a value that may be too large to hold as a string, and leaves the writer open.
     *
     * @param plain whether exact decimals are written without an exponent
     */
    public static void write(Object value, Writer out, boolean plain) throws IOException {
        var generator = JSON.std.getStreamingFactory().createGenerator(out);
        generator.configure(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN, plain);
        JSON.std.write(value, generator);
        generator.flush();
    }
}
