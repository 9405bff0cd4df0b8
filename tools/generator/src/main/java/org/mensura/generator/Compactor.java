package org.mensura.generator;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;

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
        new ClassReader(bytes).accept(new Trimmer(plain, generated), 0);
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

    /** Leaves out what only a compiler reads, where no other class can see it, and the line numbers of generated code. */
    private static final class Trimmer extends ClassVisitor {
        private final boolean generated;

        Trimmer(ClassVisitor next, boolean generated) {
            super(Opcodes.ASM9, next);
            this.generated = generated;
        }

        @Override
        public void visitSource(String source, String debug) {
            if (!generated) {
                super.visitSource(source, debug);
            }
        }

        // Every class with a lambda lists this one, which is in no signature.
        @Override
        public void visitInnerClass(String name, String outer, String inner, int access) {
            if (!name.equals("java/lang/invoke/MethodHandles$Lookup")) {
                super.visitInnerClass(name, outer, inner, access);
            }
        }

        @Override
        public FieldVisitor visitField(int access, String name, String type, String signature, Object value) {
            FieldVisitor field = super.visitField(access, name, type, signature, value);
            return (access & Opcodes.ACC_PRIVATE) == 0
                    ? field
                    : new FieldVisitor(Opcodes.ASM9, field) {
                        @Override
                        public @Nullable AnnotationVisitor visitTypeAnnotation(
                                int at, TypePath path, String type, boolean seen) {
                            return null;
                        }
                    };
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
            boolean hidden = (access & Opcodes.ACC_PRIVATE) != 0;
            return new MethodVisitor(
                    Opcodes.ASM9, super.visitMethod(access, name, type, hidden ? null : signature, thrown)) {
                @Override
                public void visitParameter(@Nullable String parameter, int flags) {
                    // A newer javac also lists the nameless parameters of bridge methods.
                    if (parameter != null && (access & Opcodes.ACC_PUBLIC) != 0) {
                        super.visitParameter(parameter, flags);
                    }
                }

                @Override
                public void visitLineNumber(int line, Label start) {
                    if (!generated) {
                        super.visitLineNumber(line, start);
                    }
                }

                @Override
                public @Nullable AnnotationVisitor visitTypeAnnotation(
                        int at, TypePath path, String type, boolean seen) {
                    return hidden ? null : super.visitTypeAnnotation(at, path, type, seen);
                }

                @Override
                public @Nullable AnnotationVisitor visitLocalVariableAnnotation(
                        int at, TypePath path, Label[] start, Label[] end, int[] index, String type, boolean seen) {
                    return null;
                }
            };
        }
    }
}
