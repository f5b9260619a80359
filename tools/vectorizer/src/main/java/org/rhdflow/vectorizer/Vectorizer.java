package org.rhdflow.vectorizer;

import com.github.javaparser.ast.body.TypeDeclaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The build step. */
public final class Vectorizer {
    private Vectorizer() {}

    /** Reads the source folder {@code args[0]} and writes the twins under {@code args[1]}. */
    public static void main(String[] args) throws IOException {
        Sources sources = Sources.under(Path.of(args[0]));
        for (TypeDeclaration<?> type : sources.types()) {
            TwinClass twin = new TwinClass(type, sources);
            if (twin.hasKernels()) {
                writeIfChanged(Path.of(args[1]).resolve(twin.path()), twin.source());
            }
        }
    }

    /** An untouched file spares the compiler. */
    private static void writeIfChanged(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }
}
