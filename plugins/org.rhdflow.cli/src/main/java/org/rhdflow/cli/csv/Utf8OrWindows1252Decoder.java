package org.rhdflow.cli.csv;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8, and each byte that cannot be UTF-8 as Windows-1252. Deciding byte by byte lets a pipe be read in
 * one pass. Numbers and formulas are ASCII in every code page, so a wrong guess can only garble a name.
 */
final class Utf8OrWindows1252Decoder extends CharsetDecoder {
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final Runnable onGuess;
    private boolean guessed;

    Utf8OrWindows1252Decoder(Runnable onGuess) {
        super(StandardCharsets.UTF_8, 1, 1);
        this.onGuess = onGuess;
        // Only reached by a last letter that looks like the start of a longer sequence.
        onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (true) {
            CoderResult result = utf8.decode(in, out, false);
            if (!result.isError()) {
                return result;
            }
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
            if (!guessed) {
                guessed = true;
                onGuess.run();
            }
        }
    }
}
