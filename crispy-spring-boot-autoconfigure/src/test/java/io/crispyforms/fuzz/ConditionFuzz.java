package io.crispyforms.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.CrispyException;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.Range;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.Data;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;
import org.springframework.beans.BeanUtils;

/** Conditions. The input is a {@code showWhen}. The form renders, or its mistake quotes the condition or names a circle. */
public final class ConditionFuzz {
    record Place(String city, boolean abroad) {}

    /** What a condition can read. */
    @Data
    public static class Sources {
        private String name = "Ada";
        private boolean gift;
        private Integer count = 3;
        private BigDecimal price;
        private LocalDate day;
        private DayOfWeek kind = DayOfWeek.MONDAY;
        private Set<DayOfWeek> days;
        private String password;
        private Range<Integer> span;
        private Place place;
        private List<Place> rows;
        private Map<String, String> notes;
        private String target;
    }

    private static final FormEndpoint<Object> FORM = TestApp.shared().mount(new FormEndpoint<Object>() {});

    private ConditionFuzz() {}

    static void check(String condition) {
        try {
            assertThat(FORM.showing(BeanUtils.instantiateClass(withCondition(condition)))
                            .get()
                            .select("[name=target]"))
                    .hasSize(1);
        } catch (CrispyException mistake) {
            assertThat(mistake.getMessage()).containsAnyOf('"' + condition + '"', "form a circle");
        }
    }

    /** An annotation cannot hold a text that was just made up, so this writes a subclass whose getter has it. */
    private static Class<?> withCondition(String condition) {
        String parent = Type.getInternalName(Sources.class);
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "made/Conditional", null, parent, null);
        callsParent(type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null), "<init>", "()V");
        String returnsText = "()Ljava/lang/String;";
        MethodVisitor getter = type.visitMethod(Opcodes.ACC_PUBLIC, "getTarget", returnsText, null, null);
        AnnotationVisitor options = getter.visitAnnotation(Type.getDescriptor(CrispyField.class), true);
        options.visit("showWhen", condition);
        options.visitEnd();
        callsParent(getter, "getTarget", returnsText);
        byte[] bytes = type.toByteArray();
        return new ClassLoader(Sources.class.getClassLoader()) {
            final Class<?> defined = defineClass(null, bytes, 0, bytes.length);
        }.defined;
    }

    private static void callsParent(MethodVisitor method, String name, String descriptor) {
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitMethodInsn(Opcodes.INVOKESPECIAL, Type.getInternalName(Sources.class), name, descriptor, false);
        method.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
        method.visitMaxs(0, 0);
    }
}
