package org.rhdflow.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.rhdflow.pipeline.message.BadInputException;

/** Turns a table's bytes into text, in the encoding that its first bytes show. */
final class Encodings {
    private static final int SIGNATURE_BYTES = 4;

    private Encodings() {}

    /**
     * The text of a stream, which may still begin with a byte-order mark.
     *
     * @param codePage the encoding of a file that is not marked as UTF-8, UTF-16 or UTF-32, if the user named one
     * @param onGuess called once if no encoding was named and the file is not UTF-8
     */
    static Reader decode(InputStream bytes, @Nullable Charset codePage, Runnable onGuess) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, SIGNATURE_BYTES);
        byte[] signature = in.readNBytes(SIGNATURE_BYTES);
        in.unread(signature);
        Charset marked = markedEncoding(HexFormat.of().formatHex(signature));
        Charset known = marked != null ? marked : codePage;
        return known != null
                ? new InputStreamReader(in, known.newDecoder())
                : new InputStreamReader(in, new Utf8OrWindows1252Decoder(onGuess));
    }

    private static @Nullable Charset markedEncoding(String signature) {
        if (signature.equals("504b0304") || signature.equals("d0cf11e0")) {
            throw new BadInputException("it is a spreadsheet or an archive, not text; save the table as CSV");
        } else if (signature.equals("934e554d") || signature.equals("89484446")) {
            throw new BadInputException("it is a NumPy or HDF5 file, not text; save the table as CSV");
        } else if (signature.startsWith("1f8b")) {
            throw new BadInputException("it is compressed with gzip; unpack it, or pipe it in from zcat");
        } else if (signature.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        } else if (signature.equals("fffe0000") || signature.equals("0000feff")) {
            return Charset.forName("UTF-32");
        } else if (signature.startsWith("fffe") || signature.matches("..00..00")) {
            return StandardCharsets.UTF_16LE;
        } else if (signature.startsWith("feff") || signature.matches("00..00..")) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }
}
