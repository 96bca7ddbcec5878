package org.trunkline.deploy.internal;

import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.trunkline.api.host.ExitCalls;

/**
 * Turns a class's calls that end the process into calls to {@link ExitCalls}. Java 24 removed the security manager,
 * which was the only other way to refuse them. Each replacement takes the same operands, so nothing else in the class changes.
 */
final class ExitRewriter extends ClassVisitor {
    private static final Set<String> EXITS =
            Set.of("java/lang/System.exit", "java/lang/Runtime.exit", "java/lang/Runtime.halt");

    private boolean changed;

    private ExitRewriter(ClassWriter writer) {
        super(Opcodes.ASM9, writer);
    }

    /** The rewritten class, if it has such a call. */
    static Optional<byte[]> rewrite(byte[] original) {
        try {
            ClassWriter writer = new ClassWriter(0);
            ExitRewriter rewriter = new ExitRewriter(writer);
            new ClassReader(original).accept(rewriter, 0);
            return rewriter.changed ? Optional.of(writer.toByteArray()) : Optional.empty();
        } catch (RuntimeException damagedOrOfALaterJava) {
            // Whether it loads is for Java to say. Felix would never again ask a hook that throws.
            return Optional.empty();
        }
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        return new Calls(super.visitMethod(access, name, descriptor, signature, thrown));
    }

    private Optional<Handle> replacement(String owner, String name) {
        if (!EXITS.contains(owner + "." + name)) {
            return Optional.empty();
        }
        changed = true;
        String descriptor = owner.endsWith("Runtime") ? "(Ljava/lang/Runtime;I)V" : "(I)V";
        return Optional.of(
                new Handle(Opcodes.H_INVOKESTATIC, Type.getInternalName(ExitCalls.class), name, descriptor, false));
    }

    private final class Calls extends MethodVisitor {
        Calls(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
            replacement(owner, name)
                    .ifPresentOrElse(
                            to -> super.visitMethodInsn(Opcodes.INVOKESTATIC, to.getOwner(), name, to.getDesc(), false),
                            () -> super.visitMethodInsn(opcode, owner, name, descriptor, onInterface));
        }

        /** A method reference, as in {@code System::exit}. */
        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            Object[] replaced = arguments.clone();
            for (int place = 0; place < replaced.length; place++) {
                if (replaced[place] instanceof Handle method) {
                    replaced[place] =
                            replacement(method.getOwner(), method.getName()).orElse(method);
                }
            }
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, replaced);
        }
    }
}
