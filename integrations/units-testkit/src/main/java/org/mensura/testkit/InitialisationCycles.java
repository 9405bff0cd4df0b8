package org.mensura.testkit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the classes of a jar or a directory whose static initialisers need each other. It reads their code and runs none,
 * so it also finds a cycle that works in every order on one thread, and would stop two.
 */
final class InitialisationCycles {
    private static final String INITIALISER = "<clinit>";
    private static final String CONSTRUCTOR = "<init>";

    private final Map<String, ClassNode> classes = new TreeMap<>();
    private final Map<String, Set<String>> needs = new HashMap<>();

    InitialisationCycles(Path location) throws IOException {
        if (Files.isDirectory(location)) {
            read(location);
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(location)) {
                read(jar.getPath("/"));
            }
        }
    }

    private void read(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    ClassNode node = new ClassNode();
                    new ClassReader(in).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
                    classes.put(node.name, node);
                }
            }
        }
    }

    /** Returns each group of classes that need each other, where one of them has a static field of a type of ours. */
    List<Set<String>> find() {
        List<Set<String>> cycles = new ArrayList<>();
        for (ClassNode start : classes.values()) {
            Set<String> group = new TreeSet<>();
            for (String other : reachedFrom(start.name)) {
                if (reachedFrom(other).contains(start.name)) {
                    group.add(other.replace('/', '.'));
                }
            }
            if (group.size() > 1 && holdsUnits(start) && !cycles.contains(group)) {
                cycles.add(group);
            }
        }
        return cycles;
    }

    private static boolean holdsUnits(ClassNode node) {
        return node.fields.stream()
                .anyMatch(field -> (field.access & Opcodes.ACC_STATIC) != 0 && field.desc.contains("Lorg/mensura/"));
    }

    private Set<String> reachedFrom(String start) {
        Set<String> reached = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            needs.computeIfAbsent(open.pop(), this::neededBy).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }

    /** Returns the classes that one's initialiser sets off, also through the methods that it calls. */
    private Set<String> neededBy(String name) {
        Set<String> needed = new HashSet<>();
        Set<MethodNode> seen = new HashSet<>();
        Deque<MethodNode> open = new ArrayDeque<>();
        Stream.ofNullable(method(name, INITIALISER, "()V")).forEach(open::push);
        needed.add(String.valueOf(requireNonNull(classes.get(name)).superName));
        while (!open.isEmpty()) {
            for (AbstractInsnNode step : open.pop().instructions) {
                if (step instanceof FieldInsnNode field
                        && (step.getOpcode() == Opcodes.GETSTATIC || step.getOpcode() == Opcodes.PUTSTATIC)) {
                    needed.add(field.owner);
                }
                for (MethodInsnNode call : callsAt(step)) {
                    if (call.getOpcode() == Opcodes.INVOKESTATIC || call.name.equals(CONSTRUCTOR)) {
                        needed.add(call.owner);
                    }
                    Stream.ofNullable(method(call.owner, call.name, call.desc))
                            .filter(seen::add)
                            .forEach(open::push);
                }
            }
        }
        needed.retainAll(classes.keySet());
        needed.remove(name);
        return needed;
    }

    /** A lambda or an anonymous class counts as called where it is made, unless it goes straight into a field for later. */
    private List<MethodInsnNode> callsAt(AbstractInsnNode step) {
        List<MethodInsnNode> calls = new ArrayList<>();
        boolean kept = step.getNext() instanceof FieldInsnNode;
        if (step instanceof MethodInsnNode call) {
            calls.add(call);
            ClassNode made = classes.get(call.owner);
            if (!kept && made != null && made.outerClass != null && call.name.equals(CONSTRUCTOR)) {
                made.methods.forEach(method ->
                        calls.add(new MethodInsnNode(Opcodes.INVOKEVIRTUAL, made.name, method.name, method.desc)));
            }
        } else if (!kept && step instanceof InvokeDynamicInsnNode lambda) {
            for (Object argument : lambda.bsmArgs) {
                if (argument instanceof Handle body) {
                    int kind = body.getTag() == Opcodes.H_INVOKESTATIC ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
                    calls.add(new MethodInsnNode(kind, body.getOwner(), body.getName(), body.getDesc()));
                }
            }
        }
        return calls;
    }

    private @Nullable MethodNode method(String owner, String name, String descriptor) {
        ClassNode node = classes.get(owner);
        return node == null
                ? null
                : node.methods.stream()
                        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                        .findFirst()
                        .orElse(null);
    }
}
