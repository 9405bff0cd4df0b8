package org.mensura.generator;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Makes a module's jar smaller without changing what its classes do. Sorted strings compress better. Generated classes
 * also lose their line numbers, which say little where nearly every method is one line.
 */
public final class Compactor {
    private static final int UTF8_TAG = 1;

    private Compactor() {}

    /** Takes the directory of the classes, and that of the generated sources. */
    public static void main(String[] args) throws IOException {
        Path classes = Path.of(args[0]);
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Compactor::isClass).toList()) {
                String source = classes.relativize(file).toString().replaceFirst("(\\$.*)?\\.class$", ".java");
                Files.write(file, compacted(Files.readAllBytes(file), Files.exists(Path.of(args[1], source))));
            }
        }
    }

    private static boolean isClass(Path file) {
        return file.toString().endsWith(".class") && !file.endsWith("module-info.class");
    }

    private static byte[] compacted(byte[] bytes, boolean generated) throws IOException {
        ClassWriter plain = new ClassWriter(0);
        new ClassReader(bytes).accept(generated ? withoutLines(plain) : plain, 0);
        byte[] kept = plain.toByteArray();
        ClassWriter sorted = new ClassWriter(0);
        stringsOf(kept).forEach(sorted::newUTF8);
        new ClassReader(kept).accept(sorted, 0);
        return sorted.toByteArray();
    }

    private static SortedSet<String> stringsOf(byte[] bytes) throws IOException {
        ClassReader reader = new ClassReader(bytes);
        SortedSet<String> strings = new TreeSet<>();
        for (int item = 1; item < reader.getItemCount(); item++) {
            // The second slot of a long or a double has no offset.
            int offset = reader.getItem(item);
            if (offset > 0 && bytes[offset - 1] == UTF8_TAG) {
                strings.add(new DataInputStream(new ByteArrayInputStream(bytes, offset, bytes.length)).readUTF());
            }
        }
        return strings;
    }

    private static ClassVisitor withoutLines(ClassVisitor next) {
        return new ClassVisitor(Opcodes.ASM9, next) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, signature, thrown)) {
                    @Override
                    public void visitLineNumber(int line, Label start) {}
                };
            }
        };
    }
}
