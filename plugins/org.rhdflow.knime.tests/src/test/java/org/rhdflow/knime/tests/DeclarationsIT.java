package org.rhdflow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Jars that were compiled against our declarations can refer to nothing else of KNIME. So they link in a KNIME that has
 * every declared type and member, of the same kind and with the same descriptor.
 */
@NeedsKnime
class DeclarationsIT {
    private static final int KIND =
            Opcodes.ACC_INTERFACE | Opcodes.ACC_ANNOTATION | Opcodes.ACC_ENUM | Opcodes.ACC_PUBLIC;
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

    @Test
    void knimeHasAllThatWeDeclare(@TempDir Path scratch) throws IOException {
        List<URL> classPath = new ArrayList<>();
        for (Path entry : new KnimeHome().classPath(scratch)) {
            classPath.add(entry.toUri().toURL());
        }
        List<Path> declarations = Folders.files(Project.ROOT.resolve("target-platform/declarations"), ".class");
        assertThat(declarations).isNotEmpty();
        try (var knime = new URLClassLoader(classPath.toArray(URL[]::new), null)) {
            for (Path declaration : declarations) {
                compare(parse(Files.readAllBytes(declaration)), knime);
            }
        }
    }

    private static void compare(ClassNode declared, URLClassLoader knime) throws IOException {
        List<ClassNode> lineage = lineage(declared.name, knime);
        assertThat(lineage).as(declared.name).isNotEmpty();
        ClassNode real = lineage.get(0);
        assertThat(real.access & KIND).as("the kind of %s", declared.name).isEqualTo(declared.access & KIND);
        assertThat(lineage.stream().map(type -> type.name))
                .as("the supertypes of %s", declared.name)
                .containsAll(supertypes(declared)
                        .filter(name -> name.startsWith("org/knime/"))
                        .toList());

        Stream<String> inherited =
                lineage.stream().flatMap(DeclarationsIT::members).filter(member -> !member.startsWith("<init>"));
        // javac gives a constructor to each class that declares none. We call only that of an exception.
        boolean isException = "java/lang/Exception".equals(declared.superName);
        assertThat(Stream.concat(members(real), inherited))
                .as("the members of %s", declared.name)
                .containsAll(members(declared)
                        .filter(member -> isException || !member.equals("<init>()V"))
                        .toList());
    }

    /** A type of KNIME, and then all of KNIME's that it extends or implements. */
    private static List<ClassNode> lineage(String name, URLClassLoader knime) throws IOException {
        List<ClassNode> lineage = new ArrayList<>();
        try (InputStream file = name.startsWith("org/knime/") ? knime.getResourceAsStream(name + ".class") : null) {
            if (file != null) {
                lineage.add(parse(file.readAllBytes()));
                for (String supertype : supertypes(lineage.get(0)).toList()) {
                    lineage.addAll(lineage(supertype, knime));
                }
            }
        }
        return lineage;
    }

    private static Stream<String> supertypes(ClassNode type) {
        return Stream.concat(Stream.of(type.superName), type.interfaces.stream());
    }

    private static Stream<String> members(ClassNode type) {
        return Stream.concat(
                type.fields.stream().flatMap(field -> member(field.access, field.name + ":" + field.desc)),
                type.methods.stream().flatMap(method -> member(method.access, method.name + method.desc)));
    }

    private static Stream<String> member(int access, String signature) {
        boolean visible = (access & VISIBLE) != 0 && (access & Opcodes.ACC_SYNTHETIC) == 0;
        return visible ? Stream.of(signature + ((access & Opcodes.ACC_STATIC) == 0 ? "" : " static")) : Stream.empty();
    }

    private static ClassNode parse(byte[] classFile) {
        var type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
        return type;
    }
}
