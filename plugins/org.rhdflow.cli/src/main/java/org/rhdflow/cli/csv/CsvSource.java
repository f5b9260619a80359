package org.rhdflow.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Names;
import org.rhdflow.pipeline.message.Words;
import org.rhdflow.pipeline.table.Cells;
import org.rhdflow.pipeline.table.Column;
import org.rhdflow.pipeline.table.RowSource;
import org.rhdflow.pipeline.table.TableSpec;

/**
 * Streams the rows of a text table in one pass, whatever its encoding, separator and decimal mark. All columns are
 * declared as text, since a file's types are not known before its end.
 */
public final class CsvSource implements RowSource {
    /** The header is looked for in this much of the text. */
    private static final int HEAD_CHARS = 1 << 16;

    /** What follows the # of a spreadsheet's error value, such as #DIV/0! or #N/A. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("([\\p{Lu}/0]++[!?]|N/A|NV)([,;\\s]|$)");

    private final Input input;
    private final Consumer<String> warnings;
    private final String name;
    private final Header header;
    private final Iterator<Line> lines;
    private final DecimalMarks decimalMarks;
    private final TableSpec spec;

    /** For each column of the table its position in a line, where columns without a name also count. */
    private final int[] positions;

    private final int caseColumn;
    private final int listColumn;
    private final String[] cells;
    private final Supplier<String> cellPlace;
    private long lineNumber;
    private int column;

    private CsvSource(Input input, BufferedReader text, Consumer<String> warnings) throws IOException {
        this.warnings = warnings;
        this.input = input;
        name = input.name();
        header = Header.find(peekLines(text));
        for (int i = 0; i <= header.lineIndex(); i++) {
            text.readLine();
        }
        lineNumber = header.lineIndex() + 1L;
        lines = Lines.split(text, header.separator(), lineNumber + 1, this::checkComment);
        decimalMarks = new DecimalMarks(header.separator());
        List<String> names = header.names();
        positions = IntStream.range(0, names.size())
                .filter(i -> !names.get(i).isEmpty())
                .toArray();
        spec = new TableSpec(IntStream.of(positions)
                .mapToObj(i -> Column.text(SpreadsheetText.unguard(names.get(i))))
                .toList());
        List<String> normalised = spec.names().stream().map(Names::normalise).toList();
        caseColumn = normalised.indexOf("case");
        listColumn = normalised.indexOf("output_times");
        cells = new String[positions.length];
        cellPlace = () -> Cells.place(this, column);
    }

    /**
     * Reads a table as far as its header. The caller closes the input.
     *
     * @param codePage the encoding of a file that has no byte-order mark, if the user named one
     * @param warnings is told if the encoding had to be guessed, or a comment looks like a row
     */
    public static CsvSource open(Input in, @Nullable Charset codePage, Consumer<String> warnings) throws IOException {
        String name = in.name();
        Runnable onGuess = () -> warnings.accept(name + " is not UTF-8, so its encoding was taken to be windows-1252. "
                + "If names look wrong, give the code page with --encoding.");
        try {
            return new CsvSource(in, new BufferedReader(Encodings.decode(in, codePage, onGuess)), warnings);
        } catch (BadInputException e) {
            throw e.at(name);
        } catch (CharacterCodingException e) {
            throw undecodable().at(name);
        }
    }

    /** The first lines of the text, which is left at its start, past any byte-order mark. */
    private static List<String> peekLines(BufferedReader text) throws IOException {
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        text.mark(HEAD_CHARS);
        char[] head = new char[HEAD_CHARS];
        int length = 0;
        for (int count = 0; count >= 0 && length < HEAD_CHARS; count = text.read(head, length, HEAD_CHARS - length)) {
            length += count;
        }
        text.reset();
        List<String> lines = new String(head, 0, length).lines().toList();
        if (length < HEAD_CHARS) {
            return lines;
        }
        if (lines.size() == 1) {
            throw new BadInputException("its first line is longer than the limit of " + HEAD_CHARS + " characters");
        }
        return lines.subList(0, lines.size() - 1);
    }

    @Override
    public TableSpec spec() {
        return spec;
    }

    @Override
    public boolean next() {
        if (!hasNextLine()) {
            decimalMarks.requireNoDoubt();
            return false;
        }
        Line line = lines.next();
        lineNumber = line.number();
        requireCellsUnderNames(line);
        for (column = 0; column < cells.length; column++) {
            String cell = SpreadsheetText.unguard(line.cells().get(positions[column]));
            cells[column] =
                    column == caseColumn ? cell : decimalMarks.withPoints(cell, column == listColumn, cellPlace);
        }
        return true;
    }

    private boolean hasNextLine() {
        try {
            return lines.hasNext();
        } catch (CsvParseException | UncheckedIOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            if (cause instanceof BadInputException refusal) {
                throw refusal.at(name);
            } else if (cause instanceof CharacterCodingException) {
                throw undecodable().at(name);
            } else if (e instanceof UncheckedIOException) {
                throw e;
            }
            throw new BadInputException(
                    name + ": the row after line " + lineNumber + " is not valid CSV. Check its quotes (\"):"
                            + " a quoted cell ends at its closing quote, and a quote within it is doubled.",
                    e);
        }
    }

    /** A row whose first cell begins with # must not vanish in silence. */
    private void checkComment(String comment, long number) {
        Matcher error = SPREADSHEET_ERROR.matcher(comment);
        if (error.lookingAt()) {
            throw new BadInputException("line " + number + " begins with the spreadsheet error #" + error.group(1));
        }
        if (spec.size() > 1 && !comment.startsWith(" ") && header.fits(comment)) {
            warnings.accept("line " + number + " of " + name
                    + " is skipped as a comment. If it is a row, put its first cell in quotes; "
                    + "if not, put a blank after the #.");
        }
    }

    private static BadInputException undecodable() {
        return new BadInputException(
                "some of its bytes are not valid in the encoding that it marks or --encoding names");
    }

    private void requireCellsUnderNames(Line line) {
        List<String> names = header.names();
        if (!line.fits(names.size())) {
            int count = Math.max(line.width(), Math.min(line.cells().size(), names.size()));
            String advice = count < names.size()
                    ? "It ends before column " + Words.quote(names.get(names.size() - 1)) + "."
                    : "Put quotes around a formula or number that has "
                            + header.separator().plural() + " in it.";
            throw new BadInputException("%s has %s cell%s, but the header on line %s has %s, separated by %s. %s"
                    .formatted(
                            place(),
                            count,
                            count == 1 ? "" : "s",
                            header.lineIndex() + 1,
                            names.size(),
                            header.separator().plural(),
                            advice));
        }
        // A first column without a name is the row index that pandas and R write.
        for (int i = 1; i < names.size(); i++) {
            if (names.get(i).isEmpty() && !line.cells().get(i).isEmpty()) {
                throw new BadInputException(
                        place() + " has the value " + Words.quote(line.cells().get(i)) + " in column " + (i + 1)
                                + ", which has no name in the header.");
            }
        }
    }

    @Override
    public String text(int index) {
        return cells[index];
    }

    @Override
    public double number(int index) {
        return NumberCells.parse(cells[index]);
    }

    @Override
    public String place() {
        return "line " + lineNumber + " of " + name;
    }

    @Override
    public double fractionRead() {
        return input.fractionRead();
    }
}
