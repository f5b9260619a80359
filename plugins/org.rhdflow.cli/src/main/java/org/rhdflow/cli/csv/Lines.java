package org.rhdflow.cli.csv;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.rhdflow.pipeline.message.BadInputException;

/** Splits text into rows of trimmed cells, leaving out comments and rows that hold nothing. */
final class Lines {
    /** Appended to the text, where it is a blank line. A cell that swallows it has a quote that is never closed. */
    private static final String END_MARK = "\n\u001a";

    private Lines() {}

    /**
     * The rows of a text that begins on the given line. The parser's own failures are unchecked and have a cause.
     *
     * @param comments is shown each line that begins with #, without that sign, and its number
     */
    static Iterator<Line> split(Reader text, Separator separator, long firstLine, ObjLongConsumer<String> comments) {
        return CsvReader.builder()
                .fieldSeparator(separator.character())
                .commentStrategy(CommentStrategy.READ)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != Separator.BLANKS)
                .build(new LineBuilder(separator, firstLine, comments), new MarkedText(text, separator))
                .iterator();
    }

    /** A cell without the blanks around it, with composed accents and a plain minus sign. */
    private static String tidy(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > 0x7f) {
                return Normalizer.normalize(cell, Normalizer.Form.NFC)
                        .replace('\u2212', '-')
                        .replace('\u00a0', ' ')
                        .trim();
            }
        }
        return cell.trim();
    }

    private static final class LineBuilder extends CsvCallbackHandler<Line> {
        private final boolean aligned;
        private final long firstLine;
        private final ObjLongConsumer<String> comments;
        private final List<String> cells = new ArrayList<>();
        private long number;
        private boolean inComment;
        private boolean hasContent;

        LineBuilder(Separator separator, long firstLine, ObjLongConsumer<String> comments) {
            this.aligned = separator == Separator.BLANKS;
            this.firstLine = firstLine;
            this.comments = comments;
        }

        @Override
        protected void beginRecord(long startingLineNumber) {
            number = firstLine + startingLineNumber - 1;
            cells.clear();
            inComment = false;
            hasContent = false;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            String raw = new String(buffer, offset, length);
            if (quoted && raw.contains(END_MARK)) {
                throw new BadInputException("line " + number + " opens a quote (\") that is never closed");
            }
            String cell = tidy(raw);
            inComment |= !quoted && cell.startsWith("#") && (aligned || cells.isEmpty());
            if (!inComment && (quoted || !aligned || !cell.isEmpty())) {
                cells.add(cell);
                hasContent |= !cell.isEmpty();
            }
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            comments.accept(new String(buffer, offset, length), number);
        }

        @Override
        protected void setEmpty() {
            hasContent = false;
        }

        @Override
        protected RecordType getRecordType() {
            return hasContent ? RecordType.DATA : RecordType.EMPTY;
        }

        @Override
        protected int getFieldCount() {
            return cells.size();
        }

        @Override
        protected Line buildRecord() {
            return new Line(number, List.copyOf(cells));
        }
    }

    /** The text with the end mark after it and, for aligned columns, spaces for its tabs. */
    private static final class MarkedText extends Reader {
        private final Reader text;
        private final Reader mark = new StringReader(END_MARK + "\n\n");
        private final boolean aligned;

        MarkedText(Reader text, Separator separator) {
            this.text = text;
            this.aligned = separator == Separator.BLANKS;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = text.read(buffer, offset, length);
            for (int i = offset; aligned && i < offset + count; i++) {
                buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
            }
            return count < 0 ? mark.read(buffer, offset, length) : count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
