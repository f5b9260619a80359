package org.rhdflow.vectorizer;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseProblemException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.MethodCallExpr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The top-level types of a source tree. */
record Sources(List<TypeDeclaration<?>> types) {
    static Sources under(Path root) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".java")).sorted().toList()) {
                texts.add(Files.readString(file));
            }
        }
        return of(texts);
    }

    static Sources of(List<String> texts) {
        JavaParser parser = new JavaParser(new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_17)
                .setAttributeComments(false));
        List<TypeDeclaration<?>> types = new ArrayList<>();
        for (String text : texts) {
            ParseResult<CompilationUnit> result = parser.parse(text);
            if (!result.isSuccessful()) {
                throw new ParseProblemException(result.getProblems());
            }
            types.addAll(result.getResult().orElseThrow().getTypes());
        }
        return new Sources(types);
    }

    /** The static method that a call names, as {@code Type.method} or as one of the caller's own type. */
    Optional<MethodDeclaration> staticMethod(MethodCallExpr call) {
        String owner = call.getScope()
                .map(Object::toString)
                .orElseGet(() ->
                        call.findCompilationUnit().orElseThrow().getType(0).getNameAsString());
        List<MethodDeclaration> matches = types.stream()
                .filter(type -> type.getNameAsString().equals(owner))
                .flatMap(type -> type.getMethodsByName(call.getNameAsString()).stream())
                .filter(method -> method.isStatic()
                        && method.getParameters().size() == call.getArguments().size())
                .toList();
        return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }
}
