package org.rhdflow.pipeline.formula;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.ShuntingYardConverter;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.message.Words;

/** Turns a formula's text into a syntax tree, within limits. */
final class Syntax {
    static final int MOST_CHARACTERS = 20_000;
    static final int MOST_BRACKETS = 200;

    private static final Pattern FORTRAN_EXPONENT =
            Pattern.compile("(?<![\\w.])(\\d++\\.?+\\d*+|\\.\\d++)[dD](?=[+-]?\\d)");

    private Syntax() {}

    static ASTNode parse(String text) {
        requireWithinLength(text);
        String plain = FORTRAN_EXPONENT
                .matcher(text)
                .replaceAll("$1e")
                .replace('\u2212', '-')
                .replace('\u00a0', ' ');
        try {
            List<Token> tokens = new Tokenizer(plain, Grammar.CONFIGURATION).parse();
            requireAlternation(tokens);
            return new ShuntingYardConverter(plain, tokens, Grammar.CONFIGURATION).toAbstractSyntaxTree();
        } catch (ParseException e) {
            String reason = String.valueOf(e.getMessage()).replace("brace", "bracket");
            boolean located = e.getTokenString().length() < plain.length();
            throw new BadInputException(
                    Character.toLowerCase(reason.charAt(0))
                            + reason.substring(1)
                            + (located ? " at character " + e.getStartPosition() : ""),
                    e);
        }
    }

    static void requireWithinLength(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new BadInputException(
                    "it is too long: " + text.length() + " characters, and the limit is " + MOST_CHARACTERS);
        }
    }

    /** EvalEx would take "x y +" or "max(1 2)": values and operators must alternate. */
    private static void requireAlternation(List<Token> tokens) {
        Deque<Boolean> bracketIsCall = new ArrayDeque<>();
        boolean afterValue = false;
        boolean afterFunction = false;
        for (Token token : tokens) {
            TokenType type = token.getType();
            boolean needsValueBefore =
                    type == TokenType.INFIX_OPERATOR || type == TokenType.COMMA || type == TokenType.BRACE_CLOSE;
            if (needsValueBefore != afterValue) {
                throw new BadInputException(
                        (afterValue ? "an operator" : "a value") + " is missing before " + where(token));
            }
            if (type == TokenType.FUNCTION) {
                // Refuses an unknown name before anything about its arguments.
                Grammar.function(token.getValue());
            } else if (type == TokenType.BRACE_OPEN) {
                bracketIsCall.push(afterFunction);
            } else if (type == TokenType.BRACE_CLOSE) {
                bracketIsCall.pop();
            } else if (type == TokenType.COMMA && !Boolean.TRUE.equals(bracketIsCall.peek())) {
                throw new BadInputException("stray " + where(token) + "; decimals are written with a point");
            } else if (type == TokenType.STRING_LITERAL) {
                throw new BadInputException("text in quotes has no value: " + where(token));
            }
            if (bracketIsCall.size() > MOST_BRACKETS) {
                throw new BadInputException("brackets are nested too deeply; the limit is " + MOST_BRACKETS);
            }
            afterFunction = type == TokenType.FUNCTION;
            afterValue = type == TokenType.NUMBER_LITERAL
                    || type == TokenType.VARIABLE_OR_CONSTANT
                    || type == TokenType.BRACE_CLOSE;
        }
        if (!afterValue) {
            throw new BadInputException("a value is missing at the end");
        }
    }

    private static String where(Token token) {
        return Words.quote(token.getValue()) + " at character " + token.getStartPosition();
    }
}
