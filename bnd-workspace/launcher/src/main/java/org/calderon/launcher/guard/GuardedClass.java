package org.calderon.launcher.guard;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Rewrites a class to call {@link Guard} in place of ending the JVM, and before each backward jump. Neither changes the
 * operand stack, so the stack map frames stay valid.
 */
final class GuardedClass extends ClassVisitor {
    private static final String GUARD = Type.getInternalName(Guard.class);

    /** For each method that ends the JVM, the descriptor of the guard's method of the same name. */
    private static final Map<String, String> EXITS = Map.of(
            "java/lang/System.exit(I)V", "(I)V",
            "java/lang/Runtime.exit(I)V", "(Ljava/lang/Runtime;I)V",
            "java/lang/Runtime.halt(I)V", "(Ljava/lang/Runtime;I)V");

    private boolean changed;

    private GuardedClass(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    /** Empty if the class needs no change. */
    static Optional<byte[]> of(byte[] original) {
        ClassReader reader = new ClassReader(original);
        ClassWriter writer = new ClassWriter(reader, 0);
        GuardedClass guarded = new GuardedClass(writer);
        reader.accept(guarded, 0);
        return guarded.changed ? Optional.of(writer.toByteArray()) : Optional.empty();
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new Code(super.visitMethod(access, name, descriptor, signature, exceptions));
    }

    private final class Code extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();

        Code(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            if (passed.contains(target)) {
                callGuard("loop", "()V");
            }
            super.visitJumpInsn(opcode, target);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
            String guarded = EXITS.get(owner + "." + name + descriptor);
            if (guarded == null) {
                super.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
            } else {
                callGuard(name, guarded);
            }
        }

        /** A method reference is an argument of such an instruction. */
        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            super.visitInvokeDynamicInsn(
                    name,
                    descriptor,
                    bootstrap,
                    Stream.of(arguments)
                            .map(argument -> argument instanceof Handle method ? guarded(method) : argument)
                            .toArray());
        }

        private Handle guarded(Handle method) {
            String guarded = EXITS.get(method.getOwner() + "." + method.getName() + method.getDesc());
            if (guarded == null) {
                return method;
            }
            changed = true;
            return new Handle(Opcodes.H_INVOKESTATIC, GUARD, method.getName(), guarded, false);
        }

        private void callGuard(String name, String descriptor) {
            changed = true;
            super.visitMethodInsn(Opcodes.INVOKESTATIC, GUARD, name, descriptor, false);
        }
    }
}
