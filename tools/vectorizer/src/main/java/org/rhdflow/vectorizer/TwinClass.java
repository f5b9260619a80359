package org.rhdflow.vectorizer;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.List;

/** The subclass that overrides each kernel of a class with its vector form. */
final class TwinClass {
    private final TypeDeclaration<?> type;
    private final Sources sources;
    private final CompilationUnit unit;
    private final List<MethodDeclaration> kernels;

    TwinClass(TypeDeclaration<?> type, Sources sources) {
        this.type = type;
        this.sources = sources;
        unit = type.findCompilationUnit().orElseThrow();
        kernels = type.getMethods().stream()
                .filter(method -> method.isAnnotationPresent("Lanewise"))
                .toList();
    }

    boolean hasKernels() {
        return !kernels.isEmpty();
    }

    String path() {
        return packageName().replace('.', '/') + "/" + type.getName() + "OnVectors.java";
    }

    String source() {
        StringBuilder text = new StringBuilder("package " + packageName() + ";\n\n");
        for (ImportDeclaration line : unit.getImports()) {
            text.append(line);
        }
        text.append("""
                import jdk.incubator.vector.*;

                /** Generated from {@link %1$s}; edit that class. */
                public final class %1$sOnVectors extends %1$s {
                    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED.length() > 8
                            ? DoubleVector.SPECIES_512
                            : DoubleVector.SPECIES_PREFERRED;
                """.formatted(type.getName()));
        kernels.forEach(kernel -> text.append(method(kernel)));
        return text.append("}\n").toString();
    }

    private String method(MethodDeclaration kernel) {
        List<Statement> statements = kernel.getBody().orElseThrow().getStatements();
        Statement last = statements.get(statements.size() - 1);
        if (!(last instanceof ForStmt loop)
                || !loop.toString().matches("(?s)for \\(int i = .*; i < .*; i\\+\\+\\).*")) {
            throw new UnsupportedSyntax(last, "a kernel ends with for (int i = from; i < to; i++)");
        }
        VectorCode code = new VectorCode();
        new LoopTranslator(sources, code).translate(loop.getBody().asBlockStmt());

        StringBuilder text = new StringBuilder("\n    @Override\n    " + kernel.getDeclarationAsString() + " {\n");
        statements.subList(0, statements.size() - 1).forEach(line -> text.append("        " + line + "\n"));
        code.beforeLoop().forEach(line -> text.append("        " + line + "\n"));
        text.append("        for (%s; %s; i += LANES.length()) {\n"
                .formatted(loop.getInitialization().get(0), loop.getCompare().orElseThrow()));
        code.inLoop().forEach(line -> text.append("            " + line + "\n"));
        return text.append("        }\n    }\n").toString();
    }

    private String packageName() {
        return unit.getPackageDeclaration().orElseThrow().getNameAsString();
    }
}
